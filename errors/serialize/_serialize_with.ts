import { peek } from "../../internal/attempt.ts";
import { isError, isObject, isString } from "../../internal/guards.ts";
import { show } from "../base/_show.ts";
import { snapshot } from "../base/_snapshot.ts";
import type { SerializedError } from "../base/types.ts";
import { isMadeForClient } from "../foreign/_refusal.ts";
import type { Redaction } from "../redact/_redaction.ts";
import { showOnlySafe } from "../redact/show_safe/_policy.ts";
import type { Copier } from "../redact/show_safe/_strict_view.ts";

const copier: Copier = (value, options) =>
  snapshot(value, { ...options, isForClient: isMadeForClient });

function asText(value: unknown): string {
  return isString(value) ? value : show(value);
}

/** Any thrown value as a serialized error, under one redaction. */
export function serializeWith(
  thrown: unknown,
  redaction: Redaction,
  strict: boolean,
): SerializedError {
  const copy = strict
    ? showOnlySafe(thrown, redaction, copier)
    : copier(thrown, { redaction, stacks: true });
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
