import { suggest } from "../internal/suggest.ts";
import type { Faults } from "./_faults.ts";
import {
  BUILT_IN_SCALARS,
  isRoot,
  type Member,
  type Name,
  type Source,
  twinName,
  type Type,
} from "./_model.ts";

const NAME = /^(?!__)[A-Za-z_]\w*$/;

/** The types by name. One with an illegal or a repeated name is left out. */
export function index(sources: Source[], faults: Faults): Map<string, Source> {
  const byName = new Map<string, Source>();
  for (const source of sources) {
    const { name, kind } = source;
    const refuse = (message: string, hint: string): void =>
      faults.add(source, undefined, message, hint);
    const taken = byName.get(name);
    if (!NAME.test(name)) {
      const mended = name.replace(/\W+(.?)/g, (_, next) =>
        next.toUpperCase()).replace(/^[\d_]+/, "") || "Name";
      refuse(
        `'${name}' is not a legal GraphQL name.`,
        `Rename the file, or give it a name: "${mended}".`,
      );
    } else if (BUILT_IN_SCALARS.includes(name)) {
      refuse(
        `'${name}' is the name of a built-in scalar.`,
        "Rename the file, or give it a name.",
      );
    } else if (taken) {
      refuse(
        `'${name}' is also the name of ${taken.path.join("/")}.`,
        'Give one of them a name, or use naming: "path".',
      );
    } else if (isRoot(name) && kind !== "type") {
      refuse(
        `'${name}' is a root type, so it cannot be of the kind '${kind}'.`,
        "Remove the kind, or rename it.",
      );
    } else byName.set(name, source);
  }
  return byName;
}

/** What a path such as `accounts_user_item` stands for. `null`: more than one. */
export function aliasesOf(
  byName: Map<string, Source>,
): Map<string, string | null> {
  const aliases = new Map<string, string | null>();
  for (const { name, path } of byName.values()) {
    const alias = path.join("_");
    if (!byName.has(alias)) {
      aliases.set(alias, aliases.has(alias) ? null : name);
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
    const ofTwin = !aliases.has(ref.name) && ref.name.startsWith(twinName(""));
    const target = aliases.get(
      ofTwin ? ref.name.slice(twinName("").length) : ref.name,
    );
    if (target) ref.name = ofTwin ? twinName(target) : target;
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
      if (!NAME.test(name)) {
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
