// The pieces of generated TypeScript.

/** The lines of a TypeScript type, or of some of its members. */
export type Lines = string[];

export function indented(lines: Lines): Lines {
  return lines.map((it) => `  ${it}`);
}

export function braced(members: Lines): Lines {
  return ["{", ...indented(members), "}"];
}

export function objectType(members: Lines): Lines {
  return members.length > 0 ? braced(members) : ["Record<never, never>"];
}

export function member(key: string, type: Lines): Lines {
  return `${key}: ${type.join("\n")};`.split("\n");
}
