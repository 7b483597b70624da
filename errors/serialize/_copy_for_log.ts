import { attempt } from "../../internal/attempt.ts";
import { isError, isFunction } from "../../internal/guards.ts";
import { DEFAULT_REDACTION } from "../redact/hide_secrets/_policy.ts";
import { isPrintable } from "./_is_printable.ts";
import { serializeWith } from "./_serialize_with.ts";
import { deserializeError } from "./deserialize_error.ts";

type Inspect = (value: unknown, options: object) => string;

/** How many levels of a strict copy the console prints. Its own limit of two would hide a cause's request. */
const PRINTED_DEPTH = 10;

function printDeeply(
  this: Error,
  _depth: number,
  options: object,
  inspect: Inspect,
): unknown {
  if (!isFunction(inspect)) return this;
  return inspect(this, {
    ...options,
    depth: PRINTED_DEPTH,
    customInspect: false,
  });
}

/** What the default log prints of a thrown value. An error stays an error. */
export function copyForLog(thrown: unknown, strict = false): unknown {
  const redaction = { ...DEFAULT_REDACTION, hidesBytes: true };
  const serialized = serializeWith(thrown, redaction, strict);
  const data = isError(thrown) ? serialized : serialized.cause;
  if (!strict && attempt(() => isPrintable(thrown, data))) return thrown;
  if (!isError(thrown)) return data;

  const copy = deserializeError(serialized);
  if (!strict) return copy;
  return Object.defineProperty(copy, Symbol.for("nodejs.util.inspect.custom"), {
    value: printDeeply,
  });
}
