// Finds the type that each resolvers file belongs to.

import { isTypeDefinitionNode } from "graphql";
import { isPlainObject, isRecord } from "../../internal/guards.ts";
import { nearest, suggest } from "../../internal/suggest.ts";
import type { Merged } from "../merge/_merge_types.ts";
import type { Diagnostics } from "../model/_diagnostics.ts";
import type { ResolverSource } from "../model/_model.ts";
import { hintForNamedExport, whatIs } from "../read/_tree_values.ts";
import type { Resolvable } from "./_resolvable.ts";

/** What one file gives as the resolvers of one type. It is not checked yet. */
export interface Owned {
  name: string;
  path: string[];
  value: unknown;
}

/** A file beside SDL holds the resolvers of the type with the file's name, or a map by type. */
function* besideSdl(
  { path, value, owner }: ResolverSource,
  written: string[],
  { entries }: Merged,
  types: Map<string, Resolvable>,
  diagnostics: Diagnostics,
): Generator<Owned> {
  const namesake = owner.at(-1)!;
  const isByType = isRecord(value) &&
    Object.keys(value).some((key) =>
      types.has(key) && !types.get(namesake)?.members.includes(key)
    );
  if (written.includes(namesake) && !isByType) {
    yield { name: namesake, path, value };
    return;
  }
  if (!isByType && !isPlainObject(value)) {
    const hint = "Export them by type: { Query: { … } }.";
    diagnostics.add(
      { path },
      undefined,
      `The resolvers are ${whatIs(value)}.`,
      hint,
    );
    return;
  }
  for (const [name, own] of Object.entries(value)) {
    if (entries.has(name)) {
      yield { name, path, value: own };
    } else {
      // A type starts with a capital letter, and a variable rarely does.
      const isVariable = /^[a-z]|Resolvers?$/.test(name) &&
        !nearest(name, entries.keys());
      const hint = (isVariable ? hintForNamedExport(name, own) : undefined) ??
        suggest(name, [...entries.keys()]);
      diagnostics.add({ path }, undefined, `There is no type '${name}'.`, hint);
    }
  }
}

function refuseOrphan(
  { path, beside }: ResolverSource,
  diagnostics: Diagnostics,
): void {
  const stem = path.at(-1)!.replace(/\.resolvers$/, "");
  const meant = nearest(
    stem,
    beside.filter((it) => it !== stem && !it.endsWith(".resolvers")),
  );
  diagnostics.add(
    { path },
    undefined,
    `These resolvers have no type: there is no '${stem}' beside them.`,
    meant
      ? `Did you mean '${meant}.resolvers'?`
      : "Name the file after its type's, and put the two in one folder.",
  );
}

/** This is a generator, so that a file's diagnostics keep the order of its keys. */
export function* findOwners(
  schema: Merged,
  types: Map<string, Resolvable>,
  diagnostics: Diagnostics,
): Generator<Owned> {
  const { found, plainSdl, refused } = schema;
  const keyOf = (path: string[]): string => JSON.stringify(path);
  const models = new Map(found.sources.map((it) => [keyOf(it.path), it.name]));
  const files = new Map(
    found.sdl.map((it) => [keyOf(it.path), [] as string[]]),
  );
  for (const { file, name } of plainSdl.types) {
    files.get(keyOf(file.path))?.push(name);
  }
  for (const { path, repeats } of plainSdl.files) {
    const scalars = repeats.filter(isTypeDefinitionNode);
    files.get(keyOf(path))?.push(...scalars.map((it) => it.name.value));
  }
  const isBroken = (path: string[]): boolean =>
    !plainSdl.isWhole || refused.includes(path.join("/"));

  for (const resolvers of found.resolvers) {
    const { path, value, owner } = resolvers;
    const name = models.get(keyOf(owner));
    const written = files.get(keyOf(owner));
    if (name !== undefined) yield { name, path, value };
    else if (isBroken(owner) || diagnostics.isFull) continue;
    else if (written) {
      yield* besideSdl(resolvers, written, schema, types, diagnostics);
    } else refuseOrphan(resolvers, diagnostics);
  }
}
