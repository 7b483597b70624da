// Makes the problem details of a typed route say what its client's type promises.

import {
  exposedLineage,
  isCatalogueClass,
  isLibraryError,
  keysOfShape,
  state,
  traitsOf,
} from "../../errors/internal.ts";
import type {
  ErrorClass,
  ErrorClasses,
  ProblemDetails,
} from "../../errors/mod.ts";
import { attempt, peek } from "../../internal/attempt.ts";
import { declaredForRoute } from "./_declared.ts";
import { recordOf } from "./_request_record.ts";
import { classesOf } from "../../internal/classes.ts";
import type { Revision } from "../http/_error_reply.ts";

/** Names the ancestors of a plain subclass, which has no definition that lists them. */
function addAncestry(problem: ProblemDetails, error: Error): void {
  const [type] = classesOf(error);
  // A masked NoAccessError is sent under another class's name, and must reveal nothing.
  const isMasked = problem.status === 404 && traitsOf(type!)?.disguise;
  if (isMasked || problem.name !== error.name) return;
  const ancestry = exposedLineage(type!, problem.status).filter((it) =>
    it !== problem.name
  );
  if (ancestry.length > 0) problem.ancestry = ancestry;
}

/** Whether a client's handler for a class could read these details. */
function hasDetailsOf(type: ErrorClass, details: object | undefined): boolean {
  const contract = traitsOf(type)?.contract?.details;
  if (!contract) return true;
  const checked = contract.check(details).details;
  if (!details || !checked) return false;
  // A shape checks no value, and a schema may fill in a default.
  const keys = keysOfShape(contract.schema) ?? Object.keys(checked);
  return keys.every((key) => key in details);
}

/** Removes each declared name that the error only shares, without that class's details. */
function removeFalseNames(
  problem: ProblemDetails,
  error: Error,
  declared: ErrorClasses,
): void {
  const isFalse = (name: string): boolean => {
    const type = Object.hasOwn(declared, name) ? declared[name] : undefined;
    return !!type && !(error instanceof type) &&
      !hasDetailsOf(type, problem.details);
  };
  if (problem.name !== undefined && isFalse(problem.name)) {
    delete problem.name;
    delete problem.ancestry;
    delete problem.code;
    delete problem.details;
  } else if (problem.ancestry) {
    problem.ancestry = problem.ancestry.filter((it) => !isFalse(it));
  }
}

/** What completes the problem details of a thrown value for a typed client. */
function revisionFor(
  thrown: unknown,
  declared: ErrorClasses,
): Revision {
  return (problem) => {
    if (problem.name === undefined || !isLibraryError(thrown)) return;
    addAncestry(problem, thrown);
    removeFalseNames(problem, thrown, declared);
  };
}

/** The revision for a request's failure, if its route has `throws()`. */
export function revisionOnRoute(
  c: { req: object },
  thrown: unknown,
): Revision | undefined {
  // A catalogue error under its own name is sent unchanged. Not searching the
  // route for it keeps a thrown 404 cheap.
  const type = peek(thrown, "constructor") as ErrorClass;
  const isAsInCatalogue = attempt(() =>
    isCatalogueClass(type, (thrown as Error).name)
  );
  const declared = isAsInCatalogue ? recordOf(c).declared : declaredForRoute(c);
  return declared && revisionFor(thrown, declared);
}

/**
 * Has an error name itself wherever it is caught, even by Hono's default handler.
 * The mark is on the error, because neither `failWith()` nor `getResponse()` has the request.
 */
export function markTyped(
  error: Error,
  { declared = {}, isReturned = false }: {
    declared?: ErrorClasses | undefined;
    isReturned?: boolean;
  },
): void {
  const revisions = state().revisions ??= new WeakMap();
  isReturned ||= revisions.get(error)?.isReturned === true;
  revisions.set(
    error,
    Object.assign(revisionFor(error, declared), { isReturned }),
  );
}
