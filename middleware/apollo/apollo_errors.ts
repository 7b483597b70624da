import { refuse } from "../../errors/internal.ts";
import {
  forApollo,
  type FormattedGraphQLError,
} from "../graphql/_graphql_call.ts";
import { policySettings } from "../graphql/_settings.ts";
import { checkPolicy } from "../report/_policy.ts";
import type { ErrorPolicy } from "../report/error_policy.ts";
import { ApolloPlugin } from "./_plugin.ts";

/** The options that {@linkcode apolloErrors} gives to Apollo Server. */
export interface ApolloErrors {
  /** Masks and logs each error. */
  formatError<Formatted extends FormattedGraphQLError>(
    this: void,
    formatted: Formatted,
    error: unknown,
  ): Formatted;
  /** Sets the response's status, and names the operation in the log. */
  plugins: Record<never, never>[];
}

/** Taken for a plugin, the options would mask nothing. */
function refuseAsPlugin(): never {
  refuse(
    "apolloErrors",
    "result",
    "is not a plugin",
    "Spread it into the options: new ApolloServer({ schema, ...apolloErrors() }).",
  );
}

/**
 * The options for Apollo Server. Whatever a resolver, `context` or a plugin throws
 * becomes a safe error and a redacted log entry. A plugin alone cannot mask an
 * error of `context`, so spread the result into the server's options:
 * `new ApolloServer({ schema, ...apolloErrors(policy) })`.
 *
 * With plugins of your own, write `plugins: [...errors.plugins, mine]`.
 *
 * @typeParam Context What the callbacks get. It is `undefined` before `context` has run.
 * @throws {ArgumentInvalidError} If an option is wrong.
 */
export function apolloErrors<Context = unknown>(
  policy: ErrorPolicy<Context | undefined> = {},
): ApolloErrors {
  const settings = policySettings(checkPolicy("apolloErrors", policy));
  const plugin = new ApolloPlugin(settings);
  const options: ApolloErrors = {
    formatError: (formatted, error) =>
      forApollo(formatted, plugin.replyTo(error)) as typeof formatted,
    plugins: [plugin.hooks],
  };
  return Object.defineProperty(options, "serverWillStart", {
    value: refuseAsPlugin,
  });
}
