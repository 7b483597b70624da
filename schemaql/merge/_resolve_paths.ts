// A model may refer to a type by its path, as `accounts_user_item`.

import type { Diagnostics } from "../model/_diagnostics.ts";
import {
  BUILT_IN_SCALARS,
  type Member,
  type Name,
  TWIN_PREFIX,
  type Type,
} from "../model/_model.ts";
import type { Entry } from "./_group_by_name.ts";

/** The type name for each path, such as `accounts_user_item`. It is `null` if several types match. */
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

/** Turns each path in a type into a name. */
export function resolvePaths(
  type: Type,
  aliases: Map<string, string | null>,
  entries: Map<string, Entry>,
  diagnostics: Diagnostics,
): void {
  if (aliases.size === 0) return;

  const resolve = (ref: Name): void => {
    if (entries.has(ref.name) || BUILT_IN_SCALARS.includes(ref.name)) return;
    const twinPrefix = TWIN_PREFIX.exec(ref.name)?.[0] ?? "";
    const prefix = aliases.has(ref.name) ? "" : twinPrefix;
    const target = aliases.get(ref.name.slice(prefix.length));
    if (target) ref.name = prefix + target;
    if (target === null) {
      diagnostics.add(
        type.source,
        ref.at,
        `'${ref.name}' is the path of more than one type.`,
        "Refer to the type by its name.",
      );
    }
  };
  const resolveMember = (member: Member): void => {
    if (member.type) resolve(member.type);
    member.args.forEach(resolveMember);
  };

  type.members.forEach(resolveMember);
  type.others.forEach(resolve);
}
