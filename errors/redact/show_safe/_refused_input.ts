// The input that a runtime or a parser quotes when it refuses it. The reason and
// the position stay.

import { REDACTED } from "../_redaction.ts";
import type { HiddenValues } from "./_hidden_values.ts";
import { hideQuoted, type Quotation } from "./_quoted.ts";

const QUOTED_INPUT: Quotation[] = [
  // A private key, as when it is given in place of its path
  [/-----BEGIN [A-Z ]{0,20}PRIVATE KEY[A-Z ]{0,9}-----/g, /-----END /g],
  // An argument of a Node function, a variable of Deno's, a cell of CSV, a piece of XML
  [/\. Received type \w+ \(/g, /\)$/g],
  [/(\. Received|invalid characters:|, value is|\. Context:) (?=["'`<[{])/g],
  // A command of tinyexec's
  [/The command `\S+ /g, /` exited /g],
  // A header
  [/Headers\.\w+: "/g, /" is an invalid header/g],
  [/(Invalid header value|' has invalid value): /g],
  [/^(\w+: )?(?=[^]* is not a legal HTTP header value)/g, / is not a legal/g],
  // The credentials of a URL that cannot be parsed
  [/(valid|parse) URL( from|[^\n:"]{0,30}:)? ['"]?(?=[^\n]{0,300}@)/g, /@/g],
  // A string that was used as something else
  [
    /Cannot convert (?!undefined|null)(?=.{1,300} to a BigInt)/g,
    / to a BigInt/g,
  ],
  [/' on string |operator to search for '\w*' in (?!undefined|null)/g],
  // JSON
  [/Unexpected token '[^]{1,2}', (\.\.\.)?"/g, /"(\.\.\.)? is not valid JSON/g],
  [/JSON Parse error: Unexpected identifier /g],
  // YAML reads a value that starts with `*`, `!` or `|` as syntax.
  [
    /(Unresolved (alias|tag)[^:\n]{0,60}|extra characters|in YAML \w+): |unidentified alias |unknown (\w+ )?tag (?=!)/g,
    / at line \d+, column \d+:| \(\d+:\d+\)/g,
  ],
];

/**
 * The excerpt above a line of carets. It is numbered lines, which may go on
 * below the carets, or a paragraph of two lines, or else one line.
 */
const EXCERPT =
  /\n(?:(?:[ >]*\d+ ?[|:][^\n]*\n){1,9}|\n[^\n]*\n[^\n]*\n|[^\n]*\n)[\t |-]*\^[~^ ]*(?![^\n])(?:\n *\d+ ?[|:][^\n]*)*/g;

/** A message without the input that it quotes. */
export function hideRefusedInput(text: string, hidden: HiddenValues): string {
  return hideQuoted(
    text.replace(EXCERPT, `\n${REDACTED}`),
    QUOTED_INPUT,
    hidden,
  );
}
