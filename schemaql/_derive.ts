import { components } from "./_cycles.ts";
import {
  isDeprecated,
  isRoot,
  type Member,
  twinName,
  type Type,
  type TypeRef,
} from "./_model.ts";
import type { Kind } from "./types.ts";

/** The kind of a type, or nothing for a name that is the caller's to define. */
export type KindOf = (name: string) => Kind | undefined;

export function isOutputOnly(kind: Kind | undefined): boolean {
  return kind === "type" || kind === "interface" || kind === "union";
}

/** For each object type that gets a twin, the fields that an input can hold. */
function inputFields(types: Type[], kindOf: KindOf): Map<string, Member[]> {
  const fields = new Map<string, Member[]>();
  for (const { name, kind, members, source: { omit } } of types) {
    if (kind !== "type" || isRoot(name) || !omit) continue;
    fields.set(
      name,
      members.filter((it) => !it.args.length && !omit.includes(it.name)),
    );
  }
  const canHold = ({ type }: Member): boolean =>
    fields.has(type!.name) || !isOutputOnly(kindOf(type!.name));

  // A twin with no fields is dropped, which may empty the twins that refer to it.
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

/** Whether no value can be given without one of this field's named type. */
function demandsValue(member: Member): boolean {
  return member.type!.after === "!" && !isDeprecated(member);
}

/** The twin of each object type that can have one, by the object type's name. */
export function deriveTwins(types: Type[], kindOf: KindOf): Map<string, Type> {
  const fields = inputFields(types, kindOf);
  const demands = new Map<string, string[]>();
  for (const [name, members] of fields) {
    const targets = members.filter((it) =>
      demandsValue(it) && fields.has(it.type!.name)
    );
    if (targets.length) demands.set(name, targets.map((it) => it.type!.name));
  }
  // No finite value fills a cycle of required fields, so each field on one is relaxed.
  const cycle = components(demands);

  const toInputField = (owner: string, member: Member): Member => {
    const { name, at, before, after } = member.type!;
    const hasTwin = fields.has(name);
    if (!hasTwin && member.directives.length === 0) return member;
    const isOptional = isDeprecated(member) ||
      demandsValue(member) && hasTwin && cycle.get(name) === cycle.get(owner);
    const type: TypeRef = {
      name: hasTwin ? twinName(name) : name,
      at,
      before,
      after: isOptional ? after.replace(/!$/, "") : after,
    };
    // Of the directives, only this one is known to be legal on an input field.
    return {
      ...member,
      type,
      directives: member.directives.filter((it) => it.name === "deprecated"),
    };
  };

  const twins = new Map<string, Type>();
  for (const { name, source } of types) {
    const members = fields.get(name)?.map((it) => toInputField(name, it));
    if (members) {
      twins.set(name, {
        source,
        name: twinName(name),
        kind: "input",
        members,
        others: [],
        directives: [],
      });
    }
  }
  return twins;
}
