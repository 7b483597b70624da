import { attempt, peek } from "../../internal/attempt.ts";
import { isError, isObject } from "../../internal/guards.ts";

type Fields = Record<string, unknown>;

/** How many errors among the causes and members are examined. */
export const MAX_SEARCHED = 100;

/** Where Sequelize, TypeORM and Objection keep the driver's error, and Neon a failed fetch. */
const DRIVER_KEYS = ["parent", "driverError", "nativeError", "sourceError"];

/** The errors directly inside an error: its cause, the driver's error and its members. */
export function innerErrors(error: unknown): Fields[] {
  const members = attempt(() =>
    (peek(error, "errors") as unknown[]).slice(0, MAX_SEARCHED).filter(isError)
  );
  const drivers = DRIVER_KEYS.map((key) => peek(error, key)).filter(isError);
  return [peek(error, "cause"), ...drivers, ...members ?? []].filter(isObject);
}

/** The error, then the errors inside it, nearest first. */
export function related(thrown: unknown): Fields[] {
  const found = new Set<unknown>([thrown]);
  for (const error of found) {
    for (const inner of innerErrors(error)) {
      if (found.size < MAX_SEARCHED) found.add(inner);
    }
  }
  return [...found].filter(isObject);
}
