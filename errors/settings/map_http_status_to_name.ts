import { isObject, isString } from "../../internal/guards.ts";
import { mustBe } from "../base/_rules.ts";
import { state } from "../base/_state.ts";
import { isErrorStatus, statusName } from "../base/_status_names.ts";
import { refuse } from "../catalogue/_refuse.ts";

const NAME = "mapHttpStatusToName";

function write(entries: [unknown, unknown][]): void {
  const names = { ...state().statusNames };
  for (const [key, name] of entries) {
    const status = isString(key) ? Number(key) : key;
    if (!isErrorStatus(status)) {
      refuse(NAME, "status", mustBe("an integer from 400 to 599", key));
    }
    if (!isString(name) || !name) {
      refuse(NAME, "name", mustBe("a string that is not empty", name));
    }
    names[status] = name;
  }
  state().statusNames = names;
}

/**
 * Reads the name of a 4xx or 5xx status: IANA's, or that of IIS, nginx or
 * Cloudflare. Any other status is `Unassigned`.
 *
 * @example
 * ```ts
 * import { mapHttpStatusToName } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(mapHttpStatusToName(499), "Client Closed Request");
 * ```
 *
 * @throws {ArgumentInvalidError} If a status is wrong, or a name is empty.
 */
export function mapHttpStatusToName(status: number): string;
/** Sets the name of a status. */
export function mapHttpStatusToName(status: number, name: string): void;
/** Sets many names, or with no argument resets them all. */
export function mapHttpStatusToName(
  names?: Readonly<Record<number, string>>,
): void;
export function mapHttpStatusToName(...args: unknown[]): string | void {
  const [status, name] = args;
  if (args.length === 0) state().statusNames = {};
  else if (args.length > 1) write([[status, name]]);
  else if (isObject(status)) write(Object.entries(status));
  else if (Number.isInteger(status)) return statusName(status as number);
  else refuse(NAME, "status", mustBe("an integer", status));
}
