// Finds the secrets inside a string. Each search is linear in its length.

import { attempt } from "../../../internal/attempt.ts";
import { REDACTED } from "../_redaction.ts";

/** Whether a key's value is secret. A URL's query has more such keys than a body. */
export type IsSecret = (
  key: string,
  value: unknown,
  isInUrl: boolean,
) => boolean;

/**
 * `://user:password@`, where a number that ends the host is a port. The first
 * choice cannot pass a `/` and the second is bounded, which keeps this linear.
 */
const URL_PASSWORD =
  /(:\/\/[^\s:/[?#"]*:)(?!\d+[/?#])(?:[^\s/"]*|[^\s"@]{1,256})@/g;

/** The `?key=` before a value in a URL, or the `key=` that starts a form's body. */
const PARAMETER = /([?&#;]|^|"|: )([\w.%[\]-]{1,100})=/g;
const PARAMETER_VALUE = /[^\s&#"'<>]*/y;

/** The `"key":` before a value in JSON. In JSON within JSON, backslashes escape the quotes. */
const JSON_KEY = /"([^"\\/=]{1,100})(\\{0,7})"\s{0,9}:\s{0,9}/g;

/** Where Drizzle and Redis start to quote the values that they were given. */
const LEADS_TO_VALUES = ["\nparams: ", ", with args beginning with: "];
const FRAME = /^ {4}at .*(\)|:\d+:\d+)$/;

/** A text with none of the marks that stand beside a secret. */
const PLAIN = /^[\w .]*$/;

function numberOrText(text: string): string | number {
  return /^\d+$/.test(text) ? Number(text) : text;
}

function withoutPasswords(text: string): string {
  return text.includes("@")
    ? text.replace(URL_PASSWORD, `$1${REDACTED}@`)
    : text;
}

function withoutParameters(text: string, isSecret: IsSecret): string {
  if (!text.includes("=")) return text;
  let result = "";
  let copied = 0;
  // A value may hold a whole URL. Its keys are judged too, and it is measured once.
  let end = 0;
  for (
    const { 0: lead, 1: mark, 2: encoded, index } of text.matchAll(PARAMETER)
  ) {
    const start = index! + lead.length;
    if (start <= copied) continue;
    if (start > end) {
      PARAMETER_VALUE.lastIndex = start;
      end = start + PARAMETER_VALUE.exec(text)![0].length;
    }
    const key = attempt(() => decodeURIComponent(encoded!)) ?? encoded!;
    const value = numberOrText(text.slice(start, end));
    if (start === end || !isSecret(key, value, /[?&#;]/.test(mark!))) continue;
    result += text.slice(copied, start) + REDACTED;
    copied = end;
  }
  return result + text.slice(copied);
}

/** The end of the JSON value at `start`, each of whose quotes follows `escapes` backslashes. */
function endOfJsonValue(text: string, start: number, escapes: number): number {
  let depth = 0;
  let isInString = false;
  let backslashes = 0;
  for (let at = start; at < text.length; at++) {
    const char = text[at]!;
    if (char === '"' && backslashes % (2 * escapes + 2) === escapes) {
      isInString = !isInString;
      if (!isInString && depth === 0) return at + 1;
    } else if (!isInString) {
      if (depth === 0 && /[\s,\]}]/.test(char)) return at;
      if (char === "{" || char === "[") depth++;
      if (char === "}" || char === "]") {
        depth--;
        if (depth === 0) return at + 1;
      }
    }
    backslashes = char === "\\" ? backslashes + 1 : 0;
  }
  return text.length;
}

function withoutJsonValues(text: string, isSecret: IsSecret): string {
  if (!text.includes('"')) return text;
  let result = "";
  let copied = 0;
  for (
    const { 0: lead, 1: key, 2: escapes, index } of text.matchAll(JSON_KEY)
  ) {
    const start = index! + lead.length;
    // Prose has `"token": is required`, which starts no JSON value.
    const [first] = /^(\d+|[\\"{[-])/.exec(text.slice(start, start + 20)) ?? [];
    if (
      index! < copied || !first || !isSecret(key!, numberOrText(first), false)
    ) continue;
    result += `${text.slice(copied, start)}${escapes}"${REDACTED}${escapes}"`;
    copied = endOfJsonValue(text, start, escapes!.length);
  }
  return result + text.slice(copied);
}

/** Where the frames at the end of a stack start. In any other text, that is its end. */
export function startOfFrames(text: string): number {
  const lines = text.split("\n");
  while (lines.length > 1 && FRAME.test(lines.at(-1)!)) lines.pop();
  return lines.join("\n").length;
}

/** The values run to the end of a message, or to the frames of a stack. */
function withoutQuotedValues(text: string): string {
  // On a stack, this is several times as fast as one regular expression.
  const leads = LEADS_TO_VALUES.filter((it) => text.includes(it));
  if (leads.length === 0) return text;
  const start = Math.min(...leads.map((it) => text.indexOf(it) + it.length));
  const end = start + startOfFrames(text.slice(start));
  return end === start
    ? text
    : text.slice(0, start) + REDACTED + text.slice(end);
}

/** A string without the secrets in its URLs, its JSON, its forms and its queries' values. */
export function scrub(text: string, isSecret: IsSecret): string {
  // Most strings are keys and short sentences. This spares them five searches.
  if (PLAIN.test(text)) return text;
  const bare = withoutPasswords(withoutQuotedValues(text));
  return withoutParameters(withoutJsonValues(bare, isSecret), isSecret);
}
