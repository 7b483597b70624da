import { attempt } from "../../internal/attempt.ts";
import { isError } from "../../internal/guards.ts";
import { DEFAULT_REDACTION } from "../redact/hide_secrets/_policy.ts";
import { isPrintable } from "./_is_printable.ts";
import { printDeeplyOn } from "./_print_deeply.ts";
import { serializeWith } from "./_serialize_with.ts";
import { deserializeError } from "./deserialize_error.ts";

/** What the default log prints of a thrown value. An error stays an error. */
export function copyForLog(thrown: unknown, strict = false): unknown {
  const redaction = { ...DEFAULT_REDACTION, hidesBytes: true };
  const serialized = serializeWith(thrown, redaction, strict);
  const data = isError(thrown) ? serialized : serialized.cause;
  if (!strict && attempt(() => isPrintable(thrown, data))) return thrown;
  if (!isError(thrown)) return data;

  const copy = deserializeError(serialized);
  return strict ? printDeeplyOn(copy) : copy;
}
