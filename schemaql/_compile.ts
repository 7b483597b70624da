import { collect } from "./_collect.ts";
import { deriveTwins, type KindOf } from "./_derive.ts";
import { Faults } from "./_faults.ts";
import { aliasesOf, index, link } from "./_link.ts";
import { BUILT_IN_SCALARS, isRoot, twinName, type Type } from "./_model.ts";
import { checkOutside, type Outside } from "./_outside.ts";
import { parse } from "./_parse.ts";
import { printType } from "./_print.ts";
import { bindReferences } from "./_references.ts";
import { validate } from "./_validate.ts";
import type { SchemaFault, SchemaQLOptions } from "./types.ts";

/** The SDL, which is of use only if there are no faults. */
export interface Compiled {
  sdl: string;
  faults: SchemaFault[];
}

/** What the command line knows and `schemaQL()` does not. */
export interface World {
  /** With this, a name that nothing defines is a fault. */
  outside: Outside;
  /** The names of files that failed to load, which are not reported twice. */
  unloaded: string[];
}

/** Runs the stages: collect, parse, link, derive inputs, validate, print. */
export function compile(
  tree: Record<string, unknown>,
  options: SchemaQLOptions,
  world?: World,
): Compiled {
  const faults = new Faults();
  const outside = world?.outside;
  const found = collect(tree, options, faults);
  const sources = index(found, faults);
  const aliases = aliasesOf(sources);

  const types: Type[] = [];
  const broken = [...world?.unloaded ?? []];
  for (const source of found) {
    const type = parse(source, faults);
    if (type) link(type, aliases, (name) => sources.has(name), faults);
    if (type && sources.get(source.name) === source) types.push(type);
    else broken.push(source.name);
  }

  // Nothing is assumed of a broken type, so that its fault brings on no others.
  const kinds = new Map(outside?.kinds);
  for (const name of BUILT_IN_SCALARS) kinds.set(name, "scalar");
  for (const { name, kind } of types) kinds.set(name, kind);
  const kindOf: KindOf = (name) =>
    kinds.get(name) ??
      (isRoot(name) && !sources.has(name) ? "type" : undefined);

  const twins = deriveTwins(types, kindOf);
  const all: Type[] = [];
  for (const type of types) {
    const twin = twins.get(type.name);
    for (const { name } of twin ? [type, twin] : [type]) {
      const owner = name !== type.name && sources.get(name)?.path.join("/");
      if (!owner && !outside?.kinds.has(name)) continue;
      faults.add(
        type.source,
        undefined,
        `The name '${name}'${
          name === type.name ? "" : " of this type's twin"
        } is taken by ${owner || "a definition given with --with"}.`,
        name === type.name
          ? "Rename one of them."
          : "Rename one of them, or give this one input: false.",
      );
    }
    all.push(type);
    if (twin) all.push(twin);
  }
  for (const { name } of twins.values()) {
    if (!kinds.has(name)) kinds.set(name, "input");
  }

  const defined = world &&
    new Set([
      ...kinds.keys(),
      ...broken,
      ...broken.map(twinName),
    ]);
  for (const type of types) {
    bindReferences(type, { kindOf, twins, all: defined }, faults);
  }
  if (world) checkOutside(world.outside, defined!, faults);
  if (faults.list.length === 0 && broken.length === 0 && all.length > 0) {
    validate(all, outside, options, faults);
  }

  return {
    sdl: faults.list.length
      ? ""
      : all.map((type) => printType(type, options)).join("\n"),
    faults: faults.list.sort((a, b) =>
      a.path === b.path
        ? (a.line ?? 0) - (b.line ?? 0)
        : a.path < b.path
        ? -1
        : 1
    ),
  };
}
