import { classesOf } from "../../internal/classes.ts";
import { nameOf } from "../base/_class_names.ts";
import {
  isError,
  isErrorClass,
  isObject,
  isString,
} from "../../internal/guards.ts";
import { mustBe } from "../base/_rules.ts";
import type { ErrorClass } from "../base/types.ts";
import { state } from "../base/_state.ts";
import { isErrorStatus } from "../base/_status_names.ts";
import { knownClass } from "../catalogue/_class_by_name.ts";
import { refuse } from "../catalogue/_refuse.ts";
import {
  mappingKeyOf,
  statusesChanged,
  statusOf,
} from "../catalogue/_status_of.ts";

const NAME = "mapErrorToHttpStatus";

/** The class or the name that a reference stands for. */
function resolve(ref: unknown): string | ErrorClass {
  if (isError(ref)) return classesOf(ref)[0]!;
  if (isString(ref) && ref) return ref;
  if (isErrorClass(ref)) return ref;
  refuse(NAME, "ref", mustBe("an error class, an error or a name", ref));
}

/** An instance with a name of its own, such as a `DOMException`, is mapped by that name. */
function givenName(ref: unknown): string | undefined {
  return isError(ref) && !classesOf(ref).map(nameOf).includes(ref.name)
    ? ref.name
    : undefined;
}

function read(ref: unknown): number | undefined {
  const target = resolve(ref);
  if (!isString(target)) {
    return statusOf(target, isError(ref) ? ref.name : undefined);
  }
  const mapped = [...state().statuses?.keys() ?? []].find((key) =>
    !isString(key) && nameOf(key as ErrorClass) === target
  );
  return statusOf(knownClass(target) ?? mapped as ErrorClass ?? target);
}

function write(entries: [unknown, unknown][]): void {
  const checked = entries.map(([ref, status]) => {
    const target = givenName(ref) ?? resolve(ref);
    if (!isErrorStatus(status)) {
      refuse(NAME, "status", mustBe("an integer from 400 to 599", status));
    }
    const isByClass = !isString(target);
    return {
      key: isByClass ? mappingKeyOf(target) : target,
      status,
      isByClass,
    };
  });
  const statuses = state().statuses ??= new Map();
  const mappedByClass = state().mappedByClass ??= new Set();
  for (const { key, status, isByClass } of checked) {
    // The later call wins, whether it names the class or passes it.
    for (const old of statuses.keys()) {
      if (!isString(old) && nameOf(old) === key) statuses.delete(old);
    }
    statuses.set(key, status);
    if (isString(key)) {
      if (isByClass) mappedByClass.add(key);
      else mappedByClass.delete(key);
    }
    if (key === "NoAccessError") state().masked = false;
  }
  statusesChanged();
}

/**
 * Reads the HTTP status of a class, an instance or a name. The nearest class
 * in the chain that has a mapping or a status of its own decides.
 *
 * @example
 * ```ts
 * import { mapErrorToHttpStatus, TimeoutError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * mapErrorToHttpStatus(TimeoutError, 408);
 * assertEquals(new TimeoutError().status, 408);
 *
 * mapErrorToHttpStatus();
 * assertEquals(mapErrorToHttpStatus("TimeoutError"), 504);
 * ```
 *
 * @throws {ArgumentInvalidError} If `ref` is wrong, or a status is not from 400
 * to 599.
 */
export function mapErrorToHttpStatus(
  ref: ErrorClass | Error | string,
): number | undefined;
/** Sets the status of a class and its subclasses, for errors made from now on. */
export function mapErrorToHttpStatus(
  ref: ErrorClass | Error | string,
  status: number,
): void;
/** Sets many statuses by name. With no argument, resets them all and undoes masking. */
export function mapErrorToHttpStatus(
  statuses?: Readonly<Record<string, number>>,
): void;
export function mapErrorToHttpStatus(...args: unknown[]): number | void {
  const [ref, status] = args;
  if (args.length === 0) {
    state().statuses?.clear();
    state().mappedByClass?.clear();
    state().masked = false;
    statusesChanged();
  } else if (args.length > 1) write([[ref, status]]);
  else if (isObject(ref) && !isError(ref)) write(Object.entries(ref));
  else return read(ref);
}
