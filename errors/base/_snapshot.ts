// The serialized shape of an error, which docs/serialization.md describes.

import { attempt, peek } from "../../internal/attempt.ts";
import { BoundedCopy, type ErrorCopier } from "./_bounded_copy.ts";
import { ancestryOf } from "./_class_names.ts";
import { isExposed, isMadeForClient } from "../foreign/_refusal.ts";
import { isFunction, isObject } from "../../internal/guards.ts";
import { NO_REDACTION, type Redaction } from "../foreign/secrets/_redaction.ts";
import type { JsonValue } from "../../internal/types.ts";
import { isFromUpstream } from "../foreign/_upstream.ts";

/** The members of an error that stand beside `fields`. */
const MEMBERS = ["name", "message", "status", "stack", "cause", "errors"];

export interface SnapshotOptions {
  /** What to leave out. Default: nothing. */
  redaction?: Redaction | undefined;
  /** Keeps the stacks. */
  stacks?: boolean | undefined;
}

/** The errors whose `toJSON()` is running. It may well call `serializeError()`. */
const asked = new WeakSet<Error>();

/** What holds an error's fields: the error, or what a foreign one's `toJSON()` gives. */
function fieldsOf(error: Error, ancestry: string[]): object {
  const toJSON = peek(error, "toJSON");
  if (!isFunction(toJSON) || ancestry.includes("CommonError")) return error;
  if (asked.has(error)) return error;
  asked.add(error);
  const json: unknown = attempt(() => (toJSON as () => unknown).call(error));
  asked.delete(error);
  if (!isObject(json)) return {};
  return json.formatVersion && isObject(json.fields) ? json.fields : json;
}

/** Whom a foreign error is from or for. What shows that may be of its class, and not be copied. */
function marksOf(error: Error): Record<string, boolean> {
  if (isFromUpstream(error)) return { fromUpstream: true };
  const status = peek(error, "status");
  if (typeof status !== "number" || !isMadeForClient(error)) return {};
  return { expose: isExposed(peek(error, "expose"), status) };
}

function errorShape(
  error: Error,
  copy: BoundedCopy,
  stacks: boolean,
): JsonValue {
  const ancestry = ancestryOf(error);
  const source = fieldsOf(error, ancestry);
  const keys = Object.keys(source).filter((key) => !MEMBERS.includes(key));
  const fields = copy.fields(source, keys);
  if (!ancestry.includes("CommonError")) Object.assign(fields, marksOf(error));
  const shape: JsonValue = { formatVersion: 1 };
  // These are kept when there is no room left: the chain matters most.
  for (const key of MEMBERS) {
    if (key === "stack" && !stacks) continue;
    const value = copy.value(peek(error, key));
    if (value !== undefined) shape[key] = value;
  }
  shape.ancestry = ancestry;
  shape.fields = fields;
  return shape;
}

/** Any value as bounded plain data, with each error in the serialized shape. */
export function snapshot(
  value: unknown,
  { redaction = NO_REDACTION, stacks = false }: SnapshotOptions = {},
): JsonValue | undefined {
  const copyError: ErrorCopier = (error, copy) =>
    errorShape(error, copy, stacks);
  return new BoundedCopy(redaction, copyError).value(value);
}
