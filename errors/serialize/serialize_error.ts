import { peek } from "../../internal/attempt.ts";
import { isError, isObject, isString } from "../../internal/guards.ts";
import { redactionFor } from "../foreign/secrets/_redaction.ts";
import { show } from "../base/_show.ts";
import { snapshot } from "../base/_snapshot.ts";
import type { SerializedError } from "../base/types.ts";

/** The options of {@linkcode serializeError}. */
export interface SerializeErrorOptions {
  /**
   * Which keys are secret, in objects, URLs, JSON and forms. A list replaces
   * the default: a key matches when it contains one of its words, in any letter
   * case, and `[]` keeps everything. A function decides for each key, and leaves
   * it to the default by returning `undefined`.
   */
  redact?:
    | readonly string[]
    | ((key: string) => boolean | undefined)
    | undefined;
}

function asText(value: unknown): string {
  return isString(value) ? value : show(value);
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
  const copy = snapshot(thrown, { redaction, stacks: true });
  if (isError(thrown) && isObject(copy)) {
    const result = copy as SerializedError;
    // Anything may have been assigned to these two.
    result.name = asText(result.name ?? "Error");
    result.message = asText(result.message ?? "");
    return result;
  }
  // What is not an error becomes the cause of one. The message is made from
  // the copy, where the secrets are already gone.
  const message = peek(copy, "message") ?? copy;
  return {
    formatVersion: 1,
    name: "Error",
    message: isString(message) ? message : show(copy),
    ...copy === undefined ? {} : { cause: copy },
    ancestry: ["Error"],
    fields: {},
  };
}
