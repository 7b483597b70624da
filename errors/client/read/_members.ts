import { isString } from "../../../internal/guards.ts";

/** All three forms of an HTTP date start with a weekday, and have a time. */
const HTTP_DATE =
  /^(Mon|Tue|Wed|Thu|Fri|Sat|Sun).{6,30} \d\d:\d\d:\d\d .{1,5}$/;

/** The asctime form ends in its year, and is UTC though it names no zone. */
const ASCTIME = / \d{4}$/;

/** A `Retry-After`, as seconds or as a date. */
export function parseRetryAfter(value: unknown): number | Date | undefined {
  if (typeof value === "number") return value >= 0 ? value : undefined;
  if (!isString(value)) return undefined;
  if (/^\d+$/.test(value)) return Number(value);
  if (!HTTP_DATE.test(value)) return undefined;
  const date = new Date(ASCTIME.test(value) ? `${value} GMT` : value);
  return Number.isNaN(date.getTime()) ? undefined : date;
}
