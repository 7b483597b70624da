// A failure of a resolver. What the filter returns is the field's error.

import { peek, peekText } from "../../internal/attempt.ts";
import { passed, standInFor } from "../graphql/_graphql_call.ts";
import { markAsStandIn } from "../graphql/_graphql_error.ts";
import { graphqlReply } from "../graphql/_graphql_reply.ts";
import { policySettings } from "../graphql/_settings.ts";
import type { StrictPolicy } from "../report/_policy.ts";
import { bodyOf, isClientException, withBody } from "./_http_exception.ts";

/** A resolver's `info.path` is a list that is linked from its end. */
function pathOf(link: unknown): (string | number)[] {
  if (!link) return [];
  return [...pathOf(peek(link, "prev")), peek(link, "key") as string | number];
}

export function resolverFilter<Context>(
  policy: StrictPolicy<Context>,
): (thrown: unknown, context: Context, info: unknown) => unknown {
  const settings = policySettings(policy);
  return (thrown, context, info) => {
    const name = peekText(peek(peek(info, "operation"), "name"), "value");
    const path = pathOf(peek(info, "path"));
    // NestJS's Apollo driver sends the body of an exception in the extensions.
    const own = isClientException(thrown)
      ? withBody(thrown, bodyOf(thrown))
      : undefined;
    const reply = graphqlReply(own ?? thrown, context, settings, () => ({
      ...name && { operation: name },
      path,
    }));
    // The mark keeps the server's own handler from reporting the error again.
    if (!reply) return markAsStandIn(Object.create(passed(thrown) as Error));
    const isAsThrown = own && reply.message === own.message;
    return isAsThrown ? markAsStandIn(own) : standInFor(thrown, reply, false);
  };
}
