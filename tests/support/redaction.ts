import { serializeError } from "@barback/kit/errors";
import { assert } from "@std/assert";

export const strictly = (thrown, options) =>
  serializeError(thrown, { strict: true, ...options });

/** What strict leaves of a message. */
export const messageOf = (text) => strictly(new Error(text)).message;

/** Another library's error, with these fields. */
export const failure = (fields, message = "It failed.") =>
  Object.assign(new TypeError(message), fields);

/** `*` stands for a hidden value. */
export const expand = (text) => text.replaceAll("*", "[Redacted]");

/** Asserts both halves of a redaction: no secret is left, and the phrases that explain the failure are. */
export function assertExplains(entry, ...phrases) {
  const text = typeof entry === "string" ? entry : JSON.stringify(entry);
  assert(!/PRIV(?!ATE KEY)/.test(text), text);
  assert(phrases.length > 0);
  for (const phrase of phrases) {
    const asJson = JSON.stringify(phrase).slice(1, -1);
    assert(
      text.includes(phrase) || text.includes(asJson),
      `${phrase} in ${text}`,
    );
  }
}
