import { nameOf } from "../base/_class_names.ts";
import { isErrorClass, isString } from "../../internal/guards.ts";
import { mustBe } from "../base/_rules.ts";
import type { ErrorClass } from "../base/types.ts";
import { state } from "../base/_state.ts";
import { knownClass } from "../catalogue/_class_by_name.ts";
import { refuse } from "../catalogue/_refuse.ts";
import { lineage, statusesChanged } from "../catalogue/_status_of.ts";

function nameFor(argument: string, ref: string | ErrorClass): string {
  if (isString(ref) && ref) return ref;
  if (isErrorClass(ref)) return nameOf(ref);
  refuse("registerParent", argument, mustBe("a name or an error class", ref));
}

/** Whether a look-up that starts at `ref` can reach `name`. */
function leadsTo(ref: string | ErrorClass, name: string): boolean {
  return (isString(ref) ? [ref] : lineage(ref).map(nameOf)).some((step) => {
    const parent = state().parents?.get(step);
    return step === name || parent !== undefined && leadsTo(parent, name);
  });
}

/**
 * Gives `child` the HTTP status of `parent`. Use it to give another library's
 * error the status of a catalogue class.
 *
 * @example
 * ```ts
 * import { mapErrorToHttpStatus, registerParent } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * registerParent("TokenExpiredError", "BadCredentialsError");
 * assertEquals(mapErrorToHttpStatus("TokenExpiredError"), 401);
 * ```
 *
 * @throws {ArgumentInvalidError} If the link would close a loop.
 */
export function registerParent(
  child: string | ErrorClass,
  parent: string | ErrorClass,
): void {
  const childName = nameFor("child", child);
  const parentName = nameFor("parent", parent);
  const target = isString(parent) ? knownClass(parent) ?? parent : parent;
  if (leadsTo(target, childName)) {
    refuse(
      "registerParent",
      "parent",
      `is '${parentName}', which descends from '${childName}'`,
    );
  }
  (state().parents ??= new Map()).set(childName, target);
  statusesChanged();
}
