import type { ErrorLogEntry } from "@barback/kit/middleware";

/** Logs each server error as a line of JSON. The entry's error has no secrets. */
export function logServerError(entry: ErrorLogEntry): void {
  if (entry.level === "error") console.error(JSON.stringify(entry));
}
