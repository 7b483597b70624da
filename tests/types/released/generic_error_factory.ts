// With `declaration`, the compiler must be able to write these return types.

import assert from "node:assert/strict";
import { defineError } from "@barback/kit/errors";

export function missing<Name extends string>(name: Name) {
  return defineError(name, { status: 404 });
}
export function refusal<const Status extends number>(status: Status) {
  return defineError("RefusalError", { status });
}
export function childOf<Name extends string>(name: Name) {
  return defineError("ChildError", { extends: missing(name) });
}

assert.equal(new (missing("LostError"))().name, "LostError");
assert.equal(new (refusal(410))().status, 410);
assert.equal(childOf("LostError").status, 404);
