import { show, state } from "../errors/internal.ts";
import { fail } from "./_fail.ts";
import type { AnyClass, Mixin } from "./types.ts";

/** The classes that one mixin has made. The references are weak, so short-lived mixins do not leak. */
interface Uses {
  byBase: WeakMap<AnyClass, AnyClass>;
  prototypes: WeakSet<object>;
}

/** Kept with the shared state, so that the ESM and the CommonJS copy agree. */
function allUses(): WeakMap<Mixin, Uses> {
  return (state().mixins ??= new WeakMap()) as WeakMap<Mixin, Uses>;
}

export function isClass(value: unknown): value is AnyClass {
  return typeof value === "function" && typeof value.prototype === "object";
}

/** The class that `mixin` has already made over `Base`, if any. */
export function applied(mixin: Mixin, Base: AnyClass): AnyClass | undefined {
  return allUses().get(mixin)?.byBase.get(Base);
}

/** Calls the mixin's factory on `Base`, checks the result, and remembers it. */
export function apply(
  mixin: Mixin,
  Base: AnyClass,
  path: string,
  factory: Mixin = mixin,
): AnyClass {
  let result: unknown;
  try {
    result = factory(Base as never);
  } catch (cause) {
    fail(
      "INVALID_MIXIN",
      path,
      `the mixin threw (${
        show(cause)
      }). A mixin is (Base) => class extends Base {}.`,
      cause,
    );
  }
  // A mixin of `defineMixin()` returns its base when the base already has that mixin.
  const unchanged = result === Base && Object.hasOwn(mixin, Symbol.hasInstance);
  if (
    !isClass(result) ||
    !unchanged &&
      !Object.prototype.isPrototypeOf.call(Base.prototype, result.prototype)
  ) {
    fail(
      "INVALID_MIXIN",
      path,
      "the mixin returned no subclass of its argument. Write (Base) => class extends Base {}.",
    );
  }
  let record = allUses().get(mixin);
  if (!record) {
    record = { byBase: new WeakMap(), prototypes: new WeakSet() };
    allUses().set(mixin, record);
  }
  record.byBase.set(Base, result);
  if (!unchanged) record.prototypes.add(result.prototype);
  return result;
}

/** Whether `mixin` made `prototype` or one of its ancestors. */
export function madeBy(mixin: Mixin, prototype: object | null): boolean {
  const prototypes = allUses().get(mixin)?.prototypes;
  while (prototypes && prototype) {
    if (prototypes.has(prototype)) return true;
    prototype = Object.getPrototypeOf(prototype);
  }
  return false;
}
