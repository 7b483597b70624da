// The serialized shape of an error, which docs/serialization.md describes.

import { attempt, peek } from "../../internal/attempt.ts";
import { BoundedCopy, type ErrorCopier } from "../redact/_bounded_copy.ts";
import { ancestryOf } from "./_class_names.ts";
import { isClassForClient, isExposed } from "../foreign/_refusal.ts";
import { isFunction, isObject } from "../../internal/guards.ts";
import { NO_REDACTION, type Redaction } from "../redact/_redaction.ts";
import type { JsonValue } from "../../internal/types.ts";
import { carriesResponse } from "../foreign/_upstream.ts";

/** The members of an error that stand beside `fields`. */
const MEMBERS = ["name", "message", "status", "stack", "cause", "errors"];

export interface SnapshotOptions {
  /** What to leave out. Default: nothing. */
  redaction?: Redaction | undefined;
  /** Keeps the stacks. */
  stacks?: boolean | undefined;
  /** Recognises an error for a client. The default keeps the frameworks out of a small bundle. */
  isForClient?: (error: unknown) => boolean;
}

/** The errors whose `toJSON()` is running. It may well call `serializeError()`. */
const asked = new WeakSet<Error>();

/** What holds the fields of another library's error: the error, or what its `toJSON()` gives. */
function fieldsOf(error: Error): object {
  // A SuppressedError's two errors are not enumerable.
  if (peek(error, "name") === "SuppressedError") {
    const { error: last, suppressed } = error as
      & Error
      & Record<string, unknown>;
    return { ...error, error: last, suppressed };
  }
  const toJSON = peek(error, "toJSON");
  if (!isFunction(toJSON)) return error;
  if (asked.has(error)) return error;
  asked.add(error);
  const json: unknown = attempt(() => (toJSON as () => unknown).call(error));
  asked.delete(error);
  if (!isObject(json)) return {};
  return json.formatVersion && isObject(json.fields) ? json.fields : json;
}

/** Whether another library's error is upstream, or is for a client. Its class may be all that shows it. */
function marksOf(
  error: Error,
  { isForClient = isClassForClient }: SnapshotOptions,
): Record<string, boolean> {
  // A GraphQL error needs no mark, since its extensions are copied.
  if (carriesResponse(error)) return { fromUpstream: true };
  const status = peek(error, "status");
  if (typeof status !== "number" || !isForClient(error)) return {};
  return { expose: isExposed(peek(error, "expose"), status) };
}

/** By prototype. Reading the names anew is a sixth of the time that serializing takes. */
const ancestries = new WeakMap<object, string[]>();

function cachedAncestryOf(error: Error): string[] {
  const prototype = Object.getPrototypeOf(error) ?? error;
  const ancestry = ancestries.get(prototype) ?? ancestryOf(error);
  ancestries.set(prototype, ancestry);
  return [...ancestry];
}

function errorShape(
  error: Error,
  copy: BoundedCopy,
  options: SnapshotOptions,
): JsonValue {
  const ancestry = cachedAncestryOf(error);
  const isOurs = ancestry.includes("CommonError");
  const view = options.redaction?.view?.(error, isOurs);
  const source = view ?? (isOurs ? error : fieldsOf(error));
  const keys = Object.keys(source).filter((key) => !MEMBERS.includes(key));
  const fields = copy.fields(source, keys);
  if (!isOurs) Object.assign(fields, marksOf(error, options));
  const shape: JsonValue = { formatVersion: 1 };
  // These are kept when there is no room left: the chain matters most.
  for (const key of MEMBERS) {
    if (key === "stack" && !options.stacks) continue;
    const value = copy.value(peek(view ?? error, key));
    if (value !== undefined) shape[key] = value;
  }
  shape.ancestry = ancestry;
  shape.fields = fields;
  return shape;
}

/** Any value as bounded plain data, with each error in the serialized shape. */
export function snapshot(
  value: unknown,
  options: SnapshotOptions = {},
): JsonValue | undefined {
  const copyError: ErrorCopier = (error, copy) =>
    errorShape(error, copy, options);
  return new BoundedCopy(options.redaction ?? NO_REDACTION, copyError).value(
    value,
  );
}
