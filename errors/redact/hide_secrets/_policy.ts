// The default policy: hide what looks secret. The name of a key decides.

import { peek } from "../../../internal/attempt.ts";
import {
  isError,
  isFunction,
  isObject,
  isString,
} from "../../../internal/guards.ts";
import { NO_REDACTION, REDACTED, type Redaction } from "../_redaction.ts";
import { type IsSecret, scrub } from "./_scrub.ts";

const SECRET_KEY =
  /passw|token|secret|cookie|authorization|credential|(api|private).?key/i;

/** In a query, these are secret too: Google's API key, and a signed link's proof. */
const SECRET_PARAMETER = /^(key|sig)$|signature$/i;

/** `maxTokens`, `prompt_tokens` and `tokenCount` count the tokens of a text. */
const TOKEN_COUNT = /tokens|token.?(count|limit|usage|budget|total)/i;

/** Where Drizzle, PGlite, TypeORM, Sequelize and Knex keep the values of a query. */
const BOUND_VALUES = /^(params|parameters|bindings|values)$/;
const SQL = /\b(select|insert|update|delete)\b/i;

const isSecretByDefault: IsSecret = (key, value, isInUrl) => {
  if (isInUrl && SECRET_PARAMETER.test(key)) return true;
  if (!SECRET_KEY.test(key)) return false;
  if (typeof value !== "number") return true;
  return SECRET_KEY.test(key.replace(TOKEN_COUNT, ""));
};

/** Whether these are a query's values, of which no key says what they are. */
function isBound(key: string, value: unknown, owner: object): boolean {
  if (!isObject(value) || !BOUND_VALUES.test(key)) return false;
  const query = peek(owner, "query") ?? peek(owner, "sql");
  return isString(query) && (isError(owner) || SQL.test(query));
}

/** Whether this is ioredis's `{ name, args }`. */
function isRedisCommand(key: string, value: unknown): boolean {
  return key === "command" && isString(peek(value, "name")) &&
    isObject(peek(value, "args"));
}

function redactionBy(
  isSecret: IsSecret,
  keeps?: Redaction["keeps"],
): Redaction {
  return {
    keeps,
    mask(key, value, owner) {
      if (isSecret(key, value, false)) return REDACTED;
      if (isBound(key, value, owner) && !keeps?.(key)) return REDACTED;
      if (isRedisCommand(key, value) && !keeps?.("args")) {
        return { name: peek(value, "name"), args: REDACTED };
      }
      return value;
    },
    scrub: (text) => scrub(text, isSecret),
  };
}

export const DEFAULT_REDACTION: Redaction = /* @__PURE__ */ redactionBy(
  isSecretByDefault,
);

function redactionByWords(list: unknown[]): Redaction {
  const words = list.filter(isString).map((word) => word.toLowerCase());
  if (words.length === 0) return NO_REDACTION;
  return redactionBy((key) =>
    words.some((word) => key.toLowerCase().includes(word))
  );
}

function redactionByFunction(ask: (key: string) => unknown): Redaction {
  const verdict = (key: string): boolean | undefined => {
    try {
      const result = ask(key);
      return result === undefined ? undefined : result !== false;
    } catch {
      return true;
    }
  };
  return redactionBy(
    (key, value, isInUrl) =>
      verdict(key) ?? isSecretByDefault(key, value, isInUrl),
    (key) => verdict(key) === false,
  );
}

/** What the `redact` option of `serializeError()` stands for. */
export function redactionFor(redact: unknown): Redaction {
  if (Array.isArray(redact)) return redactionByWords(redact);
  if (isFunction(redact)) return redactionByFunction(redact as () => unknown);
  return DEFAULT_REDACTION;
}
