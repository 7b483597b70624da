import { suggest } from "../../internal/suggest.ts";
import type { Diagnostics } from "../model/_diagnostics.ts";
import type { Member, Name, Type } from "../model/_model.ts";
import { LEGAL_NAME } from "./_group_by_name.ts";

/** Checks the names in one model, and the names in its `implements` and `input.omit`. */
export function checkPart(type: Type, diagnostics: Diagnostics): void {
  const { source, kind } = type;

  const check = (names: readonly Name[], noun: string): void => {
    const seen = new Set<string>();
    for (const { name, at } of names) {
      if (!LEGAL_NAME.test(name)) {
        diagnostics.add(
          source,
          at,
          `'${name}' is not a legal name for ${noun}.`,
          "Names are ASCII letters, digits and _, and do not start with __.",
        );
      } else if (seen.has(name)) {
        diagnostics.add(
          source,
          at,
          `'${name}' is repeated as ${noun}.`,
          "Remove or rename one.",
        );
      }
      seen.add(name);
    }
  };

  const checkMembers = (members: readonly Member[], noun: string): void => {
    check(members, noun);
    for (const { args } of members) {
      if (args.length) checkMembers(args, "an argument");
    }
  };

  checkMembers(type.members, kind === "enum" ? "a value" : "a field");
  if (type.others.length) {
    check(type.others, kind === "union" ? "a member" : "an interface");
  }
  if (source.interfaces.length && kind !== "type" && kind !== "interface") {
    diagnostics.add(
      source,
      undefined,
      `A type of the kind '${kind}' cannot implement an interface.`,
      "Remove 'implements'.",
    );
  }
  for (const name of source.omit || []) {
    const fields = type.members.map((it) => it.name);
    if (!fields.includes(name)) {
      diagnostics.add(
        source,
        undefined,
        `input.omit names '${name}', which is not a field.`,
        suggest(name, fields),
      );
    }
  }
}
