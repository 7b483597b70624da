import { suggest } from "../../internal/suggest.ts";
import type { Faults } from "../model/_faults.ts";
import { type Entry, LEGAL_NAME } from "./_group_by_name.ts";
import {
  BUILT_IN_SCALARS,
  type Member,
  type Name,
  TWIN_PREFIX,
  type Type,
} from "../model/_model.ts";

/** What a path such as `accounts_user_item` stands for. `null`: more than one. */
export function aliasesOf(
  entries: Map<string, Entry>,
): Map<string, string | null> {
  const aliases = new Map<string, string | null>();
  for (const { name, sources } of entries.values()) {
    for (const { path } of sources) {
      const alias = path.join("_");
      if (!entries.has(alias)) {
        aliases.set(alias, aliases.has(alias) ? null : name);
      }
    }
  }
  return aliases;
}

/** Turns each path in a type into a name, and checks the names of its members. */
export function link(
  type: Type,
  aliases: Map<string, string | null>,
  isOurs: (name: string) => boolean,
  faults: Faults,
): void {
  const { source, kind } = type;

  const resolve = (ref: Name): void => {
    if (
      aliases.size === 0 || isOurs(ref.name) ||
      BUILT_IN_SCALARS.includes(ref.name)
    ) return;
    const twinPrefix = TWIN_PREFIX.exec(ref.name)?.[0] ?? "";
    const prefix = aliases.has(ref.name) ? "" : twinPrefix;
    const target = aliases.get(ref.name.slice(prefix.length));
    if (target) ref.name = prefix + target;
    if (target === null) {
      faults.add(
        source,
        ref.at,
        `'${ref.name}' is the path of more than one type.`,
        "Refer to the type by its name.",
      );
    }
  };

  const check = (names: readonly Name[], noun: string): void => {
    const seen = new Set<string>();
    for (const { name, at } of names) {
      if (!LEGAL_NAME.test(name)) {
        faults.add(
          source,
          at,
          `'${name}' is not a legal name for ${noun}.`,
          "Names are ASCII letters, digits and _, and do not start with __.",
        );
      } else if (seen.has(name)) {
        faults.add(
          source,
          at,
          `'${name}' is repeated as ${noun}.`,
          "Remove or rename one.",
        );
      }
      seen.add(name);
    }
  };

  const visit = (members: readonly Member[], noun: string): void => {
    check(members, noun);
    for (const member of members) {
      if (member.type) resolve(member.type);
      if (member.args.length) visit(member.args, "an argument");
    }
  };

  visit(type.members, kind === "enum" ? "a value" : "a field");
  if (type.others.length) {
    type.others.forEach(resolve);
    check(type.others, kind === "union" ? "a member" : "an interface");
  }
  if (source.interfaces.length && kind !== "type" && kind !== "interface") {
    faults.add(
      source,
      undefined,
      `A type of the kind '${kind}' cannot implement an interface.`,
      "Remove 'implements'.",
    );
  }
  for (const name of source.omit || []) {
    const fields = type.members.map((it) => it.name);
    if (!fields.includes(name)) {
      faults.add(
        source,
        undefined,
        `input.omit names '${name}', which is not a field.`,
        suggest(name, fields),
      );
    }
  }
}
