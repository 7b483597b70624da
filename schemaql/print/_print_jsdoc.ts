import { DEFAULT_DEPRECATION_REASON } from "graphql";
import { type NamedNode, stringArgument } from "../model/_plain_sdl.ts";
import type { Lines } from "./_typescript.ts";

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

/**
 * The JSDoc of a node, or no lines if there is nothing to say.
 *
 * @param fileName With it, the comment names the file and the node's line.
 */
export function printJsDoc(node: NamedNode, fileName?: string): Lines {
  const description = node.description?.value;
  const location = fileName && `${fileName}:${node.name.loc!.startToken.line}`;
  const deprecated = node.directives?.find((it) =>
    it.name.value === "deprecated"
  );
  const paragraphs = [description, location].flatMap((it) =>
    it?.trim() ? [escapedLines(it)] : []
  );
  if (deprecated) {
    const [first, ...rest] = escapedLines(
      stringArgument(deprecated, "reason") ?? DEFAULT_DEPRECATION_REASON,
    );
    paragraphs.push([`@deprecated ${first}`.trimEnd(), ...rest]);
  }
  const lines = paragraphs.flatMap((it, at) => at === 0 ? it : ["", ...it]);
  if (lines.length <= 1) return lines.map((it) => `/** ${it} */`);
  return ["/**", ...lines.map((it) => ` * ${it}`.trimEnd()), " */"];
}
