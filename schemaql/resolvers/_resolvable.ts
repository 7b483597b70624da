import type { Entry } from "../merge/_group_by_name.ts";
import type { Merged } from "../merge/_merge_types.ts";
import type { Text, Type } from "../model/_model.ts";
import { nameIn, type SdlType } from "../model/_plain_sdl.ts";
import type { Kind } from "../model/types.ts";

/** Where a diagnostic points: a text and an offset in it. */
export type Place = [text: Text, at: number | undefined];

/** A field that the tree defines, as opposed to the `with` option. */
export interface OwnField {
  name: string;
  /** The name in its type. */
  returns: string;
  isList: boolean;
  place: Place;
}

/** A type that can have resolvers. */
export interface Resolvable {
  kind: Kind;
  /** The names of its fields or values. */
  members: string[];
  fields: OwnField[];
  interfaces: string[];
  /** The object types that a union or an interface may be. */
  possibleTypes: string[];
  /** Where the tree defines it. A type from the `with` option has no place. */
  place: Place | undefined;
}

function fieldsOfSdl({ node, file }: SdlType): OwnField[] {
  if (file.isOutside || !("fields" in node)) return [];
  return (node.fields ?? []).map(({ name, type }) => ({
    name: name.value,
    returns: nameIn(type),
    isList:
      (type.kind === "NonNullType" ? type.type : type).kind === "ListType",
    place: [file, name.loc!.start],
  }));
}

function fieldsOfModel({ members }: Type): OwnField[] {
  return members.flatMap(({ name, type, source, at }) =>
    type
      ? {
        name,
        returns: type.name,
        isList: type.before !== "",
        place: [source, at],
      }
      : []
  );
}

function resolvableOf(
  { kind, sdl }: Entry,
  model: Type | undefined,
): Resolvable {
  const others = [
    ...model?.others.map((it) => it.name) ?? [],
    ...sdl.flatMap(({ node, interfaces }) =>
      "types" in node
        ? node.types?.map((it) => it.name.value) ?? []
        : interfaces
    ),
  ];
  const own = sdl.find((it) => !it.file.isOutside);
  return {
    kind,
    members: [
      ...model?.members.map((it) => it.name) ?? [],
      ...sdl.flatMap((it) => it.members.map(({ value }) => value)),
    ],
    fields: [...model ? fieldsOfModel(model) : [], ...sdl.flatMap(fieldsOfSdl)],
    interfaces: kind === "union" ? [] : others,
    possibleTypes: kind === "union" ? others : [],
    place: model
      ? [model.source, undefined]
      : own && [own.file, own.node.name.loc!.start],
  };
}

/** Each type that is defined and has no error of its own, by name. */
export function resolvables(
  { entries, models, broken, plainSdl }: Merged,
): Map<string, Resolvable> {
  const types = new Map<string, Resolvable>();
  if (!plainSdl.isWhole) return types;
  const byName = new Map(models.map((it) => [it.name, it]));
  for (const [name, entry] of entries) {
    if (!broken.has(name)) {
      types.set(name, resolvableOf(entry, byName.get(name)));
    }
  }
  for (const [name, { kind, interfaces }] of types) {
    if (kind !== "type") continue;
    for (const it of interfaces) types.get(it)?.possibleTypes.push(name);
  }
  return types;
}
