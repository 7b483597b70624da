import type { Diagnostics } from "../model/_diagnostics.ts";
import type { Text } from "../model/_model.ts";

const MIB = 1024 * 1024;

/** A kind of text, and how many MiB of UTF-8 it may have. */
export interface SizeLimit {
  noun: string;
  mebibytes: number;
  hint: string;
}

export const MODEL: SizeLimit = {
  noun: "model",
  mebibytes: 1,
  hint: "Split the type.",
};
export const PLAIN_SDL: SizeLimit = {
  noun: "SDL",
  mebibytes: 8,
  hint: "Split the file.",
};

/** How deep brackets may nest in a model. graphql's parser recurses. */
const MAX_NESTING = 100;

function isOver(text: string, bytes: number): boolean {
  // A code unit is at most three bytes, so most models need no encoding.
  return text.length * 3 > bytes &&
    new TextEncoder().encode(text).length > bytes;
}

/** The offset of the last character of the string that opens at `start`. */
function endOfString(text: string, start: number): number {
  const quote = text.startsWith('"""', start) ? '"""' : '"';
  for (let at = start + quote.length; at < text.length; at++) {
    if (
      text[at] === "\\" && (quote === '"' || text.startsWith(quote, at + 1))
    ) at += quote.length;
    else if (text.startsWith(quote, at)) return at + quote.length - 1;
  }
  return text.length;
}

/**
 * A model that graphql can parse, or `undefined` if it is over a limit. Each `//`
 * that opens a comment becomes `# `, which keeps every offset as it was.
 */
export function parsableText(
  source: Text,
  { noun, mebibytes, hint }: SizeLimit,
  diagnostics: Diagnostics,
): string | undefined {
  const { model } = source;
  if (isOver(model, mebibytes * MIB)) {
    diagnostics.add(source, 0, `The ${noun} is over ${mebibytes} MiB.`, hint);
    return undefined;
  }
  let text = "";
  let depth = 0;
  for (let at = 0; at < model.length; at++) {
    const char = model[at];
    if (char === '"') at = endOfString(model, at);
    else if (char === "#" || char === "/" && model[at + 1] === "/") {
      if (char === "/") text += `${model.slice(text.length, at)}# `;
      at = model.indexOf("\n", at);
      if (at < 0) break;
    } else if (char === "}" || char === "]" || char === ")") depth--;
    else if (char === "{" || char === "[" || char === "(") depth++;

    if (depth > MAX_NESTING) {
      diagnostics.add(
        source,
        at,
        `The ${noun} is nested over ${MAX_NESTING} deep.`,
        "Use fewer brackets.",
      );
      return undefined;
    }
  }
  return text + model.slice(text.length);
}
