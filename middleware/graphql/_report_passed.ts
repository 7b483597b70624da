import { disclose, statusForGraphqlCode } from "../../errors/internal.ts";
import { peek } from "../../internal/attempt.ts";
import { isObject } from "../../internal/guards.ts";
import type { Incident } from "../report/_incident.ts";
import { withoutInput } from "./_bad_input.ts";
import { isStandIn } from "./_graphql_error.ts";
import type { GraphQLSettings } from "./_settings.ts";

/** The errors that passed in each request. A server gives them to several hooks. */
const passedIn = /* @__PURE__ */ new WeakMap<object, WeakSet<object>>();

/** Tells a policy's `log` of an error that is sent unchanged, once. */
export function reportPassed<Context>(
  error: unknown,
  incident: Incident<Context>,
  { log, logsPassed }: GraphQLSettings<Context>,
): void {
  const { thrown, context } = incident;
  if (!logsPassed || !isObject(error) || isStandIn(thrown)) return;
  if (isObject(context)) {
    const seen = passedIn.get(context) ?? new WeakSet();
    if (seen.has(error)) return;
    passedIn.set(context, seen.add(error));
  }
  const extensions = peek(error, "extensions");
  const status = [
    peek(peek(extensions, "http"), "status"),
    statusForGraphqlCode(peek(extensions, "code")),
  ].find((it) => Number(it) >= 400) ?? 400;
  const forLog = withoutInput(error, thrown);
  log?.reporter.report({ ...incident, forLog }, {
    ...disclose({ status }),
    shouldLog: false,
  });
}
