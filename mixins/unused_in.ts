import { show } from "../errors/internal.ts";
import { peek } from "../internal/attempt.ts";
import { isFunction, isRecord } from "../internal/guards.ts";
import { nearest } from "../internal/suggest.ts";
import { fail } from "./_fail.ts";
import { Group, groupNames } from "./_group.ts";
import { type Layer, layersOf, type Parts } from "./_layers.ts";
import type { Cocktail } from "./cocktail.ts";
import type { ChainLink } from "./types.ts";

/** A mixin or a super of a cocktail that no plugin uses. */
export interface UnusedPart {
  /** What the part is. */
  kind: "mixin" | "super";
  /** Where it is, such as `cocktails[0].mixins.pricing.txa`. */
  path: string;
  /** The name that was probably meant, for its namespace, its group or itself. */
  suggestion: string | undefined;
}

/** A mixin or a super, as a cocktail has it. */
interface Supplied {
  kind: ChainLink["kind"];
  group?: string;
  name: string;
}

/** The links of every plugin, by group. */
type Chains = Map<string, ChainLink[]>;

function chainsOf(layers: Layer[]): Chains {
  return new Map(
    groupNames(layers).map((name) => [name, new Group(layers, name).links()]),
  );
}

function entriesOf(table: unknown): [string, unknown][] {
  return Object.entries(table ?? {}).filter(([, it]) => it !== undefined);
}

function suppliedBy(cocktail: Cocktail): Supplied[] {
  const supers = entriesOf(cocktail.getCocktailSupers()).map((
    [name],
  ): Supplied => ({ kind: "super", name }));
  const mixins = entriesOf(cocktail.getCocktailMixins()).flatMap((
    [group, table],
  ): Supplied[] =>
    isRecord(table)
      ? entriesOf(table).map(([name]) => ({ kind: "mixin", group, name }))
      // The group was forgotten.
      : [{ kind: "mixin", name: group }]
  );
  return [...supers, ...mixins];
}

/** The links that a part could be. */
function candidatesFor({ kind, group }: Supplied, chains: Chains): ChainLink[] {
  const links = kind === "super"
    ? [...chains.values()].flat()
    : chains.get(group!) ?? [];
  return links.filter((it) => it.kind === kind);
}

/** A part with a right name, which a later cocktail replaces, gets no suggestion. */
function suggestionFor(part: Supplied, chains: Chains): string | undefined {
  if (part.kind === "mixin" && !chains.has(part.group!)) {
    const groupWithName = [...chains].find(([, links]) =>
      links.some((it) => it.kind === "mixin" && it.name === part.name)
    );
    return nearest(part.group ?? "", chains.keys()) ?? groupWithName?.[0];
  }
  const names = candidatesFor(part, chains).map((it) => it.name);
  return names.includes(part.name) ? undefined : nearest(part.name, names);
}

/** Whether a cocktail that does not apply was probably meant to. */
function misspellsNameSpace(cocktail: Cocktail, molotov: Parts): boolean {
  const known = molotov.getMolotovConfig() as object;
  const unknown = Object.keys(cocktail.getCocktailConfig() ?? {})
    .filter((it) => !Object.hasOwn(known, it));
  return nearest(molotov.getNameSpace(), unknown) !== undefined;
}

function unusedPart(
  index: number,
  { kind, group, name }: Supplied,
  suggestion: string | undefined,
): UnusedPart {
  const steps = [`cocktails[${index}]`, `${kind}s`, group ?? [], name];
  return { kind, path: steps.flat().join("."), suggestion };
}

/**
 * Lists each mixin and super of a cocktail that no plugin uses. A misspelt name
 * replaces nothing, and is no error, so assert in a test that the list is empty.
 * A cocktail for another namespace is left out, unless that looks misspelt.
 *
 * @example
 * ```ts
 * import { Cocktail, type Constructor, Molotov, unusedIn } from "@barback/kit/mixins";
 * import { assertEquals } from "@std/assert";
 *
 * const tax = <B extends Constructor>(Base: B) => class extends Base {};
 * const config = {
 *   shop: {
 *     supersNameSpace: { pricing: "Object" },
 *     molotovPlugins: { pricing: { retail: ["tax"] } },
 *   },
 * };
 * const cocktail = new Cocktail({ shop: {} }, null, { pricing: { txa: tax } });
 * const shop = new Molotov(config, "shop", { Object }, { pricing: { tax } }, null, [cocktail]);
 *
 * assertEquals(unusedIn(shop), [
 *   { kind: "mixin", path: "cocktails[0].mixins.pricing.txa", suggestion: "tax" },
 * ]);
 * ```
 *
 * @param molotov A `Molotov`.
 * @throws {MolotovError} If the config, a super, a mixin or a cocktail is invalid.
 */
export function unusedIn(molotov: Parts): UnusedPart[] {
  if (!isFunction(peek(molotov, "getCocktails"))) {
    fail(
      "INVALID_CONFIG",
      "unusedIn()",
      `'${show(molotov)}' is not a Molotov.`,
    );
  }
  const layers = layersOf(molotov);
  const chains = chainsOf(layers);
  const cocktails = (molotov.getCocktails() ?? []) as Cocktail[];
  return cocktails.flatMap((cocktail, index) => {
    const origin = `cocktail ${index}`;
    const parts = suppliedBy(cocktail);
    if (!layers.some((it) => it.origin === origin)) {
      if (!misspellsNameSpace(cocktail, molotov)) return [];
      return parts.map((it) => unusedPart(index, it, molotov.getNameSpace()));
    }
    const isUsed = (part: Supplied): boolean =>
      candidatesFor(part, chains).some((it) =>
        it.name === part.name && it.suppliedBy === origin
      );
    return parts.filter((it) => !isUsed(it))
      .map((it) => unusedPart(index, it, suggestionFor(it, chains)));
  });
}
