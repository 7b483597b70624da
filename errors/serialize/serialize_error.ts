import { peek } from "../../internal/attempt.ts";
import { isError, isObject, isString } from "../../internal/guards.ts";
import { secretTestFor } from "../../internal/redaction.ts";
import { show } from "../../internal/show.ts";
import { snapshot } from "../../internal/snapshot.ts";
import type { SerializedError } from "../base/types.ts";

/** The options of {@linkcode serializeError}. */
export interface SerializeErrorOptions {
  /**
   * Replaces the list of keys whose values are left out. A key matches when it
   * contains one of these, in any letter case. `[]` keeps everything.
   */
  redact?: readonly string[] | undefined;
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
  const isSecret = secretTestFor(peek(options, "redact"));
  const copy = snapshot(thrown, { isSecret, stacks: true });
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
