// Applies a policy's `mapError`.

import { attempt, peek } from "../../internal/attempt.ts";
import { isError, isThenable } from "../../internal/guards.ts";
import { ignoreRejection } from "../../internal/ignore_rejection.ts";
import { hide } from "../../internal/properties.ts";
import type { Incident } from "./_incident.ts";
import type { ErrorMapper, ErrorPolicy } from "./error_policy.ts";

/** The errors whose `cause` was set here. A mapper may return one object for many requests. */
const givenCause = /* @__PURE__ */ new WeakSet<Error>();

function firstResult(
  thrown: unknown,
  mappers: readonly ErrorMapper[],
): Error | undefined {
  for (const map of mappers) {
    const result: unknown = map(thrown);
    if (!result) continue;
    if (result === thrown) return undefined;
    if (isError(result)) return result;
    ignoreRejection(result);
    const kind = isThenable(result) ? "a promise" : `a ${typeof result}`;
    throw new TypeError(
      `mapError must return an Error or undefined, and returned ${kind}.`,
    );
  }
  return undefined;
}

/** Makes `thrown` the cause of `mapped`. It fails if `mapped` has another cause, or is frozen. */
function setCause(mapped: Error, thrown: unknown): boolean {
  if (peek(mapped, "cause") === undefined || givenCause.has(mapped)) {
    attempt(() => hide(mapped, "cause", thrown));
    givenCause.add(mapped);
  }
  return peek(mapped, "cause") === thrown;
}

/** The incident with the mapped error in place of the thrown value, or else the same incident. */
export function applyMappers<Given extends Incident<unknown>>(
  incident: Given,
  { mapError }: Pick<ErrorPolicy, "mapError">,
): Given {
  if (!mapError) return incident;
  const { thrown } = incident;
  try {
    const mapped = firstResult(thrown, [mapError].flat());
    if (!mapped) return incident;
    setCause(mapped, thrown);
    // By the time that the log reads a shared error, another request may have set its cause.
    const forLog = (): Error =>
      setCause(mapped, thrown)
        ? mapped
        : new AggregateError([mapped, thrown], "mapError replaced an error");
    return { ...incident, thrown: mapped, standIn: undefined, forLog };
  } catch (failure) {
    const both = new AggregateError([failure, thrown], "mapError failed");
    return { ...incident, thrown: both, standIn: undefined, isBug: true };
  }
}
