import { peek } from "../../internal/attempt.ts";
import type { LibraryError } from "../base/_is_library_error.ts";
import { classify } from "./_classify.ts";
import { discloseFailure } from "./_disclose.ts";
import { graphqlCodeFor } from "./_graphql_codes.ts";
import { underStrict } from "./_strict.ts";

/** An error as a GraphQL client may get it in a result. */
export interface ErrorAsData {
  /** The error that the client is told of: for a masked denial, the not-found error. */
  error: LibraryError;
  /** All that a client may read. It has no prototype, where a field could find more. */
  value: Record<string, unknown>;
}

/** What a thrown value is as data, under `strict`. An error that must be masked or logged gives nothing. */
export function errorAsData(thrown: unknown): ErrorAsData | undefined {
  const failure = classify(thrown);
  const { problem, shouldLog } = discloseFailure(
    underStrict(thrown, failure),
    {},
  );
  const error = failure.libraryError;
  if (!error || shouldLog || problem.name === undefined) return undefined;

  const {
    detail: message,
    status,
    code = graphqlCodeFor(status),
    details,
    errors,
  } = problem;
  const value = Object.assign(Object.create(null), details, { message, code });
  if (Array.isArray(peek(error, "issues")) && !("errors" in value)) {
    value.errors = errors ?? [];
  }
  return { error, value };
}
