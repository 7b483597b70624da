import { components } from "./_cycles.ts";
import {
  type Directive,
  isDeprecated,
  isRoot,
  type Member,
  patchName,
  twinName,
  type Type,
  type TypeRef,
} from "../model/_model.ts";
import type { PlainSdl } from "../model/_plain_sdl.ts";
import type { Kind } from "../model/types.ts";

/** The kind of a type, or `undefined` for a name that the caller defines. */
export type KindOf = (name: string) => Kind | undefined;

type Locations = PlainSdl["locations"];

function isAllowedOn(
  { name }: Directive,
  location: string,
  locations: Locations,
): boolean {
  return locations.get(name)?.includes(location) ?? false;
}

export function isOutputOnly(kind: Kind | undefined): boolean {
  return kind === "type" || kind === "interface" || kind === "union";
}

function isOmitted({ name, source: { omit } }: Member): boolean {
  return omit === false || omit.includes(name);
}

/** For each object type that gets an `InputX`, the fields that an input can hold. */
function inputFields(types: Type[], kindOf: KindOf): Map<string, Member[]> {
  const fields = new Map<string, Member[]>();
  for (const { name, kind, members, source, extendsSdl } of types) {
    if (kind !== "type" || isRoot(name) || extendsSdl || !source.omit) continue;
    fields.set(name, members.filter((it) => !it.args.length && !isOmitted(it)));
  }
  const canHold = ({ type }: Member): boolean =>
    fields.has(type!.name) || !isOutputOnly(kindOf(type!.name));

  // An input with no fields is dropped, which may empty the inputs that refer to it.
  const left = new Map<string, number>();
  const referrers = new Map<string, string[]>();
  const empty: string[] = [];
  for (const [name, members] of fields) {
    const held = members.filter(canHold);
    left.set(name, held.length);
    if (held.length === 0) empty.push(name);
    for (const { type } of held) {
      if (!fields.has(type!.name)) continue;
      const names = referrers.get(type!.name) ?? [];
      names.push(name);
      referrers.set(type!.name, names);
    }
  }
  for (const dropped of empty) {
    fields.delete(dropped);
    for (const name of referrers.get(dropped) ?? []) {
      const remaining = left.get(name)! - 1;
      left.set(name, remaining);
      if (remaining === 0) empty.push(name);
    }
  }
  for (const [name, members] of fields) {
    fields.set(name, members.filter(canHold));
  }
  return fields;
}

/** Whether the field needs a value of its named type. A list does not: it may be empty. */
function demandsValue(member: Member): boolean {
  return member.type!.after === "!" && !isDeprecated(member);
}

function optional(type: TypeRef): TypeRef {
  return { ...type, after: type.after.replace(/!$/, "") };
}

/** Finds the fields on a cycle of required fields, which no finite value fills. */
function cycleFinder(
  fields: Map<string, Member[]>,
): (owner: string, member: Member) => boolean {
  const demands = new Map<string, string[]>();
  for (const [name, members] of fields) {
    const targets = members.filter((it) =>
      demandsValue(it) && fields.has(it.type!.name)
    );
    if (targets.length) demands.set(name, targets.map((it) => it.type!.name));
  }
  const cycle = components(demands);
  return (owner, member) =>
    demandsValue(member) && fields.has(member.type!.name) &&
    cycle.get(member.type!.name) === cycle.get(owner);
}

/** The `InputX` of each object type that can have one, by the object type's name. */
export function deriveTwins(
  types: Type[],
  kindOf: KindOf,
  locations: Locations,
): Map<string, Type> {
  const fields = inputFields(types, kindOf);
  const isOnCycle = cycleFinder(fields);

  const toInputField = (owner: string, member: Member): Member => {
    const ref = member.type!;
    const hasTwin = fields.has(ref.name);
    if (!hasTwin && member.directives.length === 0) return member;
    const type = { ...ref, name: hasTwin ? twinName(ref.name) : ref.name };
    const isRelaxed = isDeprecated(member) || isOnCycle(owner, member);
    return {
      ...member,
      type: isRelaxed ? optional(type) : type,
      directives: member.directives.filter((it) =>
        it.name === "deprecated" ||
        isAllowedOn(it, "INPUT_FIELD_DEFINITION", locations)
      ),
    };
  };

  const twins = new Map<string, Type>();
  for (const { name, source, directives } of types) {
    const members = fields.get(name)?.map((it) => toInputField(name, it));
    if (!members) continue;
    twins.set(name, {
      source,
      name: twinName(name),
      kind: "input",
      members,
      others: [],
      directives: directives.filter((it) =>
        isAllowedOn(it, "INPUT_OBJECT", locations)
      ),
    });
  }
  return twins;
}

/** `PatchX`, which is `InputX` with every field optional. */
export function derivePatch({ name }: Type, twin: Type): Type {
  return {
    ...twin,
    name: patchName(name),
    members: twin.members.map((it) => ({ ...it, type: optional(it.type!) })),
  };
}

/** The object type, without the directives that are declared only for inputs. */
export function withoutInputDirectives(
  type: Type,
  twin: Type,
  locations: Locations,
): Type {
  if (locations.size === 0) return type;
  const moved = new Set([twin, ...twin.members].flatMap((it) => it.directives));
  const keep = (
    directives: readonly Directive[],
    location: string,
  ): Directive[] =>
    directives.filter((it) =>
      !moved.has(it) || it.name === "deprecated" ||
      isAllowedOn(it, location, locations)
    );
  return {
    ...type,
    directives: keep(type.directives, "OBJECT"),
    members: type.members.map((it) => ({
      ...it,
      directives: keep(it.directives, "FIELD_DEFINITION"),
    })),
  };
}
