// Errors about a request's variables and literals. Their messages quote the input.

import { disclose, type Disclosure } from "../../errors/internal.ts";
import { BadRequestError } from "../../errors/mod.ts";
import { peek } from "../../internal/attempt.ts";
import { discloseIncident, type Incident } from "../report/_incident.ts";
import { type GraphQLErrorLike, isGraphQLError } from "./_graphql_error.ts";
import { isAboutArgument, isAboutInput } from "./_is_public.ts";
import type { GraphQLSettings } from "./_settings.ts";

/** Says which input a scalar has refused, without the scalar's message. */
function badInputError(error: GraphQLErrorLike): Error {
  const variable = error.nodes?.[0]?.variable?.name.value;
  const [expected] =
    /^Expected value of type "[\w[\]!]+"/.exec(error.message) ?? [];
  return new BadRequestError(
    variable
      ? `Variable "$${variable}" got an invalid value.`
      : `${expected ?? "Expected another value"}.`,
  );
}

/** What a client may see of a scalar's refusal of an input. It gives nothing if the error may pass. */
export function discloseBadInput<Context>(
  error: GraphQLErrorLike,
  incident: Incident<Context>,
  { options, log }: GraphQLSettings<Context>,
): Disclosure | undefined {
  const own = discloseIncident(incident, options);
  const { detail } = own.problem;
  const isShown = detail !== undefined &&
    detail === peek(incident.thrown, "message");
  if (isShown && !log && !own.isDefined) return undefined;
  const disclosure = isShown ? own : disclose(badInputError(error));
  log?.reporter.report(incident, disclosure);
  return disclosure;
}

/** For the log, graphql's error about a request without the values that it quotes from that request. */
export function withoutInput(
  error: unknown,
  thrown: unknown,
): (() => Error) | undefined {
  if (!isGraphQLError(error)) return undefined;
  const isArgument = isAboutArgument(error, thrown);
  const isSyntax = !error.path && error.message.startsWith("Syntax Error");
  if (!isArgument && !isSyntax && !isAboutInput(error)) return undefined;
  const safeMessage = (): string => {
    const { message } = error;
    if (isSyntax) {
      return message.replace(/((?:String|Int|Float) )".*/s, "$1[Redacted].");
    }
    if (isArgument) return message.replace(/(invalid value).*/s, "$1.");
    return badInputError(error).message;
  };
  return () => {
    const data = { locations: peek(error, "locations") };
    return Object.assign(new Error(safeMessage()), { data });
  };
}
