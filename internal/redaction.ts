// What a serialized error leaves out.

import { attempt } from "./attempt.ts";
import { isFunction, isString } from "./guards.ts";

/** What to leave out of a copy. */
export interface Redaction {
  /** Whether the value under a key is left out. */
  isSecret(key: string, value: unknown): boolean;
  /** A string without the secrets in its URLs. */
  scrub(text: string): string;
}

export const REDACTED = "[Redacted]";

const SECRET_KEY =
  /passw|token|secret|cookie|authorization|credential|(api|private).?key/i;

/** In a query, these are secret too: Google's API key, and a signed link's proof. */
const SECRET_PARAMETER = /^(key|sig)$|signature$/i;

/** `maxTokens`, `prompt_tokens` and `tokenCount` count the tokens of a text. */
const TOKEN_COUNT = /tokens|token.?(count|limit|usage|budget|total)/i;

/**
 * `://user:password@`, where a number that ends the host is a port. The first
 * choice cannot pass a `/` and the second is bounded, which keeps this linear.
 */
const URL_PASSWORD =
  /(:\/\/[^\s:/[?#"]*:)(?!\d+[/?#])(?:[^\s/"]*|[^\s"@]{1,256})@/g;

/** The `?key=` before a value. */
const PARAMETER = /[?&#;]([\w.%[\]-]{1,100})=/g;
const PARAMETER_VALUE = /[^\s&#"'<>]*/y;

function isSecretByDefault(key: string, value: unknown): boolean {
  if (!SECRET_KEY.test(key)) return false;
  if (typeof value !== "number") return true;
  return SECRET_KEY.test(key.replace(TOKEN_COUNT, ""));
}

function isSecretParameterByDefault(key: string, value: string): boolean {
  return SECRET_PARAMETER.test(key) ||
    isSecretByDefault(key, /^\d+$/.test(value) ? Number(value) : value);
}

function withoutPasswords(text: string): string {
  return text.includes("@")
    ? text.replace(URL_PASSWORD, `$1${REDACTED}@`)
    : text;
}

function withoutParameters(
  text: string,
  isSecret: (key: string, value: string) => boolean,
): string {
  if (!text.includes("=")) return text;
  let result = "";
  let copied = 0;
  // A value may hold a whole URL. Its keys are judged too, and it is measured once.
  let end = 0;
  for (const { 0: lead, 1: encoded, index } of text.matchAll(PARAMETER)) {
    const start = index! + lead.length;
    if (start <= copied) continue;
    if (start > end) {
      PARAMETER_VALUE.lastIndex = start;
      end = start + PARAMETER_VALUE.exec(text)![0].length;
    }
    const key = attempt(() => decodeURIComponent(encoded!)) ?? encoded!;
    if (start === end || !isSecret(key, text.slice(start, end))) continue;
    result += text.slice(copied, start) + REDACTED;
    copied = end;
  }
  return result + text.slice(copied);
}

function withoutSecrets(
  text: string,
  isSecretParameter: (key: string, value: string) => boolean,
): string {
  return withoutParameters(withoutPasswords(text), isSecretParameter);
}

export const NO_REDACTION: Redaction = {
  isSecret: () => false,
  scrub: (text) => text,
};

export const DEFAULT_REDACTION: Redaction = {
  isSecret: isSecretByDefault,
  scrub: (text) => withoutSecrets(text, isSecretParameterByDefault),
};

function redactionByWords(list: unknown[]): Redaction {
  const words = list.filter(isString).map((word) => word.toLowerCase());
  if (words.length === 0) return NO_REDACTION;
  const isSecret = (key: string): boolean =>
    words.some((word) => key.toLowerCase().includes(word));
  return {
    isSecret,
    scrub: (text) => withoutSecrets(text, isSecret),
  };
}

function redactionByFunction(ask: (key: string) => unknown): Redaction {
  const verdict = (key: string): boolean | undefined => {
    try {
      const answer = ask(key);
      return answer === undefined ? undefined : answer !== false;
    } catch {
      return true;
    }
  };
  return {
    isSecret: (key, value) => verdict(key) ?? isSecretByDefault(key, value),
    scrub: (text) =>
      withoutSecrets(
        text,
        (key, value) => verdict(key) ?? isSecretParameterByDefault(key, value),
      ),
  };
}

/** What the `redact` option of `serializeError()` stands for. */
export function redactionFor(redact: unknown): Redaction {
  if (Array.isArray(redact)) return redactionByWords(redact);
  if (isFunction(redact)) return redactionByFunction(redact as () => unknown);
  return DEFAULT_REDACTION;
}
