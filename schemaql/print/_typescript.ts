// The pieces of generated TypeScript.

/** The lines of a TypeScript type, or of some of its members. */
export type Lines = string[];

export function indented(lines: Lines): Lines {
  return lines.map((it) => `  ${it}`);
}

export function objectType(members: Lines): Lines {
  if (members.length === 0) return ["Record<never, never>"];
  return ["{", ...indented(members), "}"];
}

export function member(key: string, type: Lines): Lines {
  return `${key}: ${type.join("\n")};`.split("\n");
}
