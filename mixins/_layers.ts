import { isObject, isPromise, isRecord } from "../internal/guards.ts";
import { show } from "../errors/internal.ts";
import { nearest } from "../internal/suggest.ts";
import { fail, failUnknownName } from "./_fail.ts";
import type { Cocktail } from "./cocktail.ts";
import type { Origin } from "./types.ts";

export type Table = Record<string, unknown>;

/** What the package, the overrides or one cocktail supplies. Nothing is copied. */
export interface Layer {
  origin: Origin;
  /** The start of an error's path in this layer's config. */
  path: string;
  routes: Table | undefined;
  plugins: Table | undefined;
  supers: Table | undefined;
  mixins: Table | undefined;
}

/**
 * The getters of a `Molotov`, which a subclass may override.
 *
 * @internal
 */
export interface Parts {
  getMolotovConfig(): unknown;
  getNameSpace(): string;
  getSupers(): unknown;
  getMixins(): unknown;
  getConfigOverrides(): unknown;
  getCocktails(): unknown;
}

const SECTION_KEYS = ["supersNameSpace", "molotovPlugins"];

/** An own member: a name such as `constructor` never reaches a prototype. */
export function member(table: Table | undefined, key: string): unknown {
  return table !== undefined && Object.hasOwn(table, key)
    ? table[key]
    : undefined;
}

/** An object, or nothing. The path is in parts, and is joined only for an error. */
export function tableAt(value: unknown, ...path: string[]): Table | undefined {
  if (value == null) return undefined;
  if (isRecord(value) && !isPromise(value)) return value;
  const hint = isPromise(value) ? " Await it first." : "";
  fail(
    "INVALID_CONFIG",
    path.join("."),
    `'${show(value)}' is not an object.${hint}`,
  );
}

function layer(
  origin: Origin,
  path: string,
  section: Table | undefined,
  supers?: Table,
  mixins?: Table,
): Layer {
  for (const key in section) {
    // The package may have other keys, unless they look like typos.
    if (!SECTION_KEYS.includes(key) && nearest(key, SECTION_KEYS, 2)) {
      failUnknownName(
        "INVALID_CONFIG",
        `${path}.${key}`,
        "section",
        key,
        SECTION_KEYS,
      );
    }
  }
  return {
    origin,
    path,
    routes: tableAt(section?.supersNameSpace, path, "supersNameSpace"),
    plugins: tableAt(section?.molotovPlugins, path, "molotovPlugins"),
    supers,
    mixins,
  };
}

/** A config's part for the namespace and its path, or nothing if it has none. */
function sectionOf(
  value: unknown,
  nameSpace: string,
  path: string,
): [Table | undefined, string] | undefined {
  const config = tableAt(value, path) ?? {};
  if (Object.hasOwn(config, nameSpace)) {
    return [
      tableAt(config[nameSpace], path, nameSpace),
      `${path}.${nameSpace}`,
    ];
  }
  const keys = Object.keys(config);
  return keys.length === 0 || keys.some((key) => SECTION_KEYS.includes(key))
    ? [config, path]
    : undefined;
}

function isCocktail(value: unknown): value is Cocktail {
  // It is recognised by its methods, since it may come from another copy of the library.
  return isObject(value) && typeof value.getCocktailConfig === "function" &&
    typeof value.getCocktailSupers === "function" &&
    typeof value.getCocktailMixins === "function";
}

function cocktailLayer(
  cocktail: unknown,
  index: number,
  nameSpace: string,
): Layer | undefined {
  const path = `cocktails[${index}]`;
  if (!isCocktail(cocktail)) {
    fail(
      "INVALID_COCKTAIL",
      path,
      `'${
        show(cocktail)
      }' is not a Cocktail. Pass new Cocktail(config, supers, mixins).`,
    );
  }
  const found = sectionOf(cocktail.getCocktailConfig(), nameSpace, path);
  return found && layer(
    `cocktail ${index}`,
    found[1],
    found[0],
    tableAt(cocktail.getCocktailSupers(), path, "supers"),
    tableAt(cocktail.getCocktailMixins(), path, "mixins"),
  );
}

/** The layers in order of precedence: the one that wins comes last. */
export function layersOf(parts: Parts): Layer[] {
  const nameSpace = parts.getNameSpace();
  const overrides = parts.getConfigOverrides();
  const config = tableAt(parts.getMolotovConfig(), "config") ?? {};
  if (typeof nameSpace !== "string" || !Object.hasOwn(config, nameSpace)) {
    failUnknownName(
      "UNKNOWN_NAMESPACE",
      show(nameSpace),
      "namespace",
      show(nameSpace),
      Object.keys(config),
    );
  }
  const layers = [
    layer(
      "package",
      nameSpace,
      tableAt(config[nameSpace], nameSpace),
      tableAt(parts.getSupers(), "supers"),
      tableAt(parts.getMixins(), "mixins"),
    ),
  ];

  const found = sectionOf(overrides, nameSpace, "overrides");
  if (found) layers.push(layer("override", found[1], found[0]));
  else {
    const stray = Object.keys(overrides as Table).find((key) =>
      !Object.hasOwn(config, key)
    );
    if (stray !== undefined) {
      failUnknownName(
        "UNKNOWN_NAMESPACE",
        `overrides.${stray}`,
        "namespace",
        stray,
        [nameSpace, ...SECTION_KEYS],
      );
    }
  }

  const cocktails = parts.getCocktails() ?? [];
  if (!Array.isArray(cocktails)) {
    fail(
      "INVALID_COCKTAIL",
      "cocktails",
      `'${show(cocktails)}' is not a list. Pass [cocktail].`,
    );
  }
  for (const [index, cocktail] of cocktails.entries()) {
    const added = cocktailLayer(cocktail, index, nameSpace);
    if (added) layers.push(added);
  }
  return layers;
}
