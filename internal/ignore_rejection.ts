import { isThenable } from "./guards.ts";

/** Makes sure that a promise which nobody awaits cannot end the process. */
export function ignoreRejection(result: unknown): void {
  if (isThenable(result)) result.then(undefined, () => {});
}
