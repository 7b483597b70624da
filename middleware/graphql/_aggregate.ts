// A resolver may throw several client errors at once, as an `AggregateError`.

import {
  type Disclosure,
  ownStatus,
  statusForGraphqlCode,
} from "../../errors/internal.ts";
import { peek } from "../../internal/attempt.ts";
import { isGraphQLError } from "./_graphql_error.ts";
import { isPublic } from "./_is_public.ts";

type Decide = (member: unknown) => Disclosure;

/** The status and the message of a member that a client may read, and that needs no log entry. */
function publicPartOf(
  member: unknown,
  decide: Decide,
): [number, string] | undefined {
  if (
    isGraphQLError(member) &&
    isPublic(member, member.originalError ?? member, true)
  ) {
    const status = statusForGraphqlCode(member.extensions?.code) ?? 400;
    return status < 500 ? [status, member.message] : undefined;
  }
  const { problem: { status, detail }, shouldLog } = decide(member);
  return shouldLog || detail === undefined ? undefined : [status, detail];
}

/**
 * One 4xx with the messages of all members, unless one of them is no client error.
 * Its status is theirs, or 400 if they differ.
 */
export function clientErrorsAsOne(
  thrown: unknown,
  decide: Decide,
): Error | undefined {
  const members = peek(thrown, "errors");
  if (peek(thrown, "name") !== "AggregateError" || !Array.isArray(members)) {
    return undefined;
  }
  // An error with a status or an `expose` of its own speaks for itself.
  if (ownStatus(thrown) || decide(thrown).logReason !== "untrusted") {
    return undefined;
  }
  const statuses = new Set<number>();
  const messages = new Set<string>();
  for (const member of members) {
    const part = publicPartOf(member, decide);
    if (!part) return undefined;
    statuses.add(part[0]);
    messages.add(part[1]);
  }
  if (statuses.size === 0) return undefined;
  const status = statuses.size === 1 ? [...statuses][0] : 400;
  return Object.assign(new Error([...messages].join(" ")), {
    status,
    expose: true,
  });
}
