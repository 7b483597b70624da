/** Every character that ends a line in TypeScript. */
const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/;

/** An `@` that could start a tag. One in an email address or after a backtick cannot. */
const TAG_START = /(?<![\w`])@/g;

/** A user's text as lines of Markdown that can neither end a comment nor add a tag to it. */
function escapedLines(text: string): string[] {
  return text.split(LINE_BREAK).map((line) =>
    line
      .replace(/[^\t\P{Cc}]/gu, "\ufffd")
      .replaceAll("*/", "*\\/")
      // `stripInternal` drops a member whose comment has this word anywhere.
      .replaceAll("@internal", "&#64;internal")
      .replace(TAG_START, "\\@")
      .trimEnd()
  );
}

/** What a comment says about a type or a member. */
export interface Documentation {
  description: string | undefined;
  /** Its file and line, such as `users/User.graphql:3`. */
  location: string | undefined;
  deprecationReason: string | undefined;
}

/** The lines of a JSDoc comment, or no lines if there is nothing to say. */
export function printJsDoc(
  { description, location, deprecationReason }: Documentation,
): string[] {
  const paragraphs = [description, location].flatMap((it) =>
    it?.trim() ? [escapedLines(it)] : []
  );
  if (deprecationReason !== undefined) {
    const [first, ...rest] = escapedLines(deprecationReason);
    paragraphs.push([`@deprecated ${first}`.trimEnd(), ...rest]);
  }
  const lines = paragraphs.flatMap((it, at) => at === 0 ? it : ["", ...it]);
  if (lines.length <= 1) return lines.map((it) => `/** ${it} */`);
  return ["/**", ...lines.map((it) => ` * ${it}`.trimEnd()), " */"];
}
