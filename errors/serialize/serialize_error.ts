import { peek } from "../../internal/attempt.ts";
import type { SerializedError } from "../base/types.ts";
import { redactionFor } from "../redact/hide_secrets/_policy.ts";
import { serializeWith } from "./_serialize_with.ts";

/** The options of {@linkcode serializeError}. */
export interface SerializeErrorOptions {
  /**
   * Recommended for logs. Of another library's error, it keeps only what is
   * known to be safe, as the log of a handler with `strict: true` does.
   *
   * @default {false}
   */
  strict?: boolean | undefined;
  /**
   * Which keys are secret, in objects, URLs, JSON and forms. A list replaces
   * the default: a key matches when it contains one of its words, in any letter
   * case, and `[]` keeps everything. A function decides for each key, and leaves
   * it to the default by returning `undefined`. Under `strict`, returning `false`
   * also shows a field of another library's error.
   *
   * @default keys that contain `passw`, `token`, `secret` and the like
   */
  redact?:
    | readonly string[]
    | ((key: string) => boolean | undefined)
    | undefined;
}

/**
 * Any thrown value as plain data for logs, queues and workers, safe for JSON
 * and `structuredClone`. It marks cycles, redacts secrets, cuts what is too
 * deep or too large, and never throws.
 *
 * The result holds stacks and fields. For a client use `toProblemDetails()`.
 *
 * @example
 * ```ts
 * import { NotFoundError, serializeError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new NotFoundError({ data: { id: 7, token: "abc" } });
 * const { name, fields } = serializeError(error);
 * assertEquals(name, "NotFoundError");
 * assertEquals(fields.data, { id: 7, token: "[Redacted]" });
 * ```
 */
export function serializeError(
  thrown: unknown,
  options?: SerializeErrorOptions,
): SerializedError {
  const redaction = redactionFor(peek(options, "redact"));
  return serializeWith(thrown, redaction, Boolean(peek(options, "strict")));
}
