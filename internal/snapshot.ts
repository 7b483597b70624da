// The serialized shape of an error, which docs/serialization.md describes.

import { peek } from "./attempt.ts";
import { BoundedCopy } from "./bounded_copy.ts";
import { classesOf, nameOf } from "./classes.ts";
import { isString } from "./guards.ts";
import type { SecretTest } from "./redaction.ts";
import type { JsonValue } from "./types.ts";

/** The members of an error that stand beside `fields`. */
const MEMBERS = ["name", "message", "status", "stack", "cause", "errors"];

export interface SnapshotOptions {
  /** What to leave out. Default: nothing. */
  isSecret?: SecretTest | undefined;
  /** Keeps the stacks. */
  stacks?: boolean | undefined;
}

function errorShape(
  error: Error,
  copy: BoundedCopy,
  stacks: boolean,
): JsonValue {
  const keys = Object.keys(error).filter((key) => !MEMBERS.includes(key));
  const fields = copy.fields(error, keys);
  const shape: JsonValue = { formatVersion: 1 };
  // These are kept when there is no room left: the chain matters most.
  for (const key of MEMBERS) {
    if (key === "stack" && !stacks) continue;
    const value = copy.value(peek(error, key));
    if (value !== undefined) shape[key] = value;
  }
  shape.ancestry = classesOf(error).map(nameOf).filter(isString);
  shape.fields = fields;
  return shape;
}

/** Any value as bounded plain data, with each error in the serialized shape. */
export function snapshot(
  value: unknown,
  { isSecret = () => false, stacks = false }: SnapshotOptions = {},
): JsonValue | undefined {
  return new BoundedCopy({
    isSecret,
    copyError: (error, copy) => errorShape(error, copy, stacks),
  }).value(value);
}
