// The hooks are typed by the little that is read of them, so Yoga is not imported.

import { checkOptions, isFromUpstream } from "../../errors/internal.ts";
import { peek } from "../../internal/attempt.ts";
import { isError } from "../../internal/guards.ts";
import { graphqlReply } from "../graphql/_graphql_reply.ts";
import { passed, standInFor } from "../graphql/_graphql_call.ts";
import {
  isGraphQLError,
  isStandIn,
  originalOf,
} from "../graphql/_graphql_error.ts";
import {
  type ExecutionArgs,
  noteAsDeliberate,
  watchResolvers,
} from "../graphql/_resolver_errors.ts";
import {
  onFinalResult,
  onResult,
  type Replace,
  type ResultEvent,
} from "./_results.ts";
import { isStackOverflow, tooDeepError } from "../graphql/_too_deep.ts";
import { COMMON_RULES } from "../report/_options.ts";
import { FieldErrorLog } from "../report/_repeats.ts";
import type { CommonHandlerOptions } from "../report/types.ts";

/** A graphql-yoga plugin. Its hooks are Yoga's to call. */
export type YogaPlugin = Record<never, never>;

/** The part of Yoga's context that every server has. */
export interface YogaContext {
  /** The HTTP request. */
  request: Request;
}

interface ErrorEvent {
  error: unknown;
  setError(error: unknown): void;
}

/** A client that has gone away is no failure, and Yoga deals with it. */
function isAbort(error: unknown): boolean {
  return peek(error, "name") === "AbortError";
}

/** What a plugin gets as an operation starts. */
interface OperationEvent<Context> {
  args: ExecutionArgs;
  context: Context;
}

/** Yoga's mask has no name, and is known by its hooks. */
function isYogasMask(plugin: object): boolean {
  return Object.keys(plugin).join() === "onPluginInit,onExecute,onSubscribe";
}

/** Puts a plugin after all of the app's, which then see what was thrown, and before Yoga's mask. */
function addBeforeMask(plugins: object[], own: object, added: object): void {
  const mask = plugins.map(isYogasMask).lastIndexOf(true);
  plugins.splice(mask > plugins.indexOf(own) ? mask : plugins.length, 0, added);
}

/** Whether an error in a final result is upstream, or still has an error that is no `GraphQLError` behind it. */
function needsReplacing(error: unknown): boolean {
  if (!isError(error) || isStandIn(error)) return false;
  return isFromUpstream(error) || !isGraphQLError(originalOf(error));
}

/**
 * A graphql-yoga plugin that needs nothing beside it, with Yoga's own masking
 * left on. It responds and logs as `graphqlErrorHandler()` does, and also sees
 * what a scalar throws on a literal, which never reaches `maskError`. Under
 * `strict` it sends a `GraphQLError` that a resolver threw.
 *
 * @typeParam Context What the callbacks get: Yoga's context, as far as it is built.
 * @throws {ArgumentInvalidError} If an option is unknown or wrong.
 *
 * @example
 * ```ts
 * import { UnauthorizedError } from "@barback/kit/errors";
 * import { yogaErrorHandler } from "@barback/kit/middleware";
 * import { assertEquals } from "@std/assert";
 * import { createSchema, createYoga } from "graphql-yoga";
 *
 * const yoga = createYoga({
 *   schema: createSchema({ typeDefs: "type Query { me: String }" }),
 *   context: () => Promise.reject(new UnauthorizedError()),
 *   plugins: [yogaErrorHandler({ strict: true })],
 * });
 * assertEquals((await yoga.fetch("http://localhost/graphql?query={me}")).status, 401);
 * ```
 */
export function yogaErrorHandler<Context = YogaContext>(
  options: CommonHandlerOptions<Context> = {},
): YogaPlugin {
  checkOptions("yogaErrorHandler", options, COMMON_RULES);

  // Yoga lets only a GraphQLError of its own copy of graphql past its mask. A
  // syntax error from its parser is one to model ours on.
  let syntaxError: unknown;
  const settings = { options, log: new FieldErrorLog() };
  const replacer = (context: Context): Replace => (error) => {
    const reply = graphqlReply(error, context, settings);
    if (!reply) return passed(error);
    const model = isGraphQLError(error) ? error : syntaxError;
    return standInFor(error, reply, true, model);
  };

  /** Parses or validates. Only the query can overflow the stack there, in whichever code. */
  const guardDepth = (
    { context }: { context: Context },
    phase: () => void,
  ): void => {
    try {
      phase();
    } catch (error) {
      throw isStackOverflow(error)
        ? replacer(context)(tooDeepError(error))
        : error;
    }
  };

  /** Runs a phase, in which another plugin may throw, as one for authorization does. */
  const guard = (
    { context }: { context: Context },
    phase: () => unknown,
  ): Promise<unknown> =>
    new Promise((resolve) => resolve(phase())).catch((error) => {
      throw isAbort(error) ? error : replacer(context)(error);
    });

  /** The operations that no plugin has stopped. */
  const reached = new WeakSet<ExecutionArgs>();
  const start = (args: ExecutionArgs): void => {
    reached.add(args);
    if (options.strict) watchResolvers(args);
  };

  const last = {
    onPluginInit(plugin: {
      registerContextErrorHandler(
        handler: (event: ErrorEvent & { context: Context }) => void,
      ): void;
    }): void {
      plugin.registerContextErrorHandler(({ error, setError, context }) =>
        setError(replacer(context)(error))
      );
    },
    onValidate:
      ({ context }: { context: Context }) =>
      ({ result, setResult }: ResultEvent<readonly unknown[]>): void => {
        if (result.length > 0) setResult(result.map(replacer(context)));
      },
    onExecute({ args, context }: OperationEvent<Context>): object {
      start(args);
      return { onExecuteDone: onResult(replacer(context)) };
    },
    onSubscribe({ args, context }: OperationEvent<Context>): object {
      start(args);
      return {
        onSubscribeResult: onResult(replacer(context)),
        onSubscribeError({ error, setError }: ErrorEvent): void {
          // Only the app's own stream throws here.
          noteAsDeliberate(originalOf(error));
          if (!isAbort(error)) setError(replacer(context)(error));
        },
      };
    },
    // A plugin that stops an operation skips every later hook but this one.
    onExecutionResult(
      event: Parameters<typeof onFinalResult>[0] & { context: Context },
    ): void {
      const replace = replacer(event.context);
      onFinalResult(
        event,
        (it) => needsReplacing(it) ? replace(it) : passed(it),
      );
    },
  };

  /** A WebSocket has no `onExecutionResult`, so a stop after this plugin is handled here. */
  const ifStopped =
    ({ args, context }: OperationEvent<Context>) =>
    (event: ResultEvent): object | void =>
      reached.has(args) ? undefined : onResult(replacer(context))(event);

  const first = {
    instrumentation: {
      parse: guardDepth,
      validate: guardDepth,
      execute: guard,
      subscribe: guard,
    },
    onPluginInit({ plugins }: { plugins: object[] }): void {
      addBeforeMask(plugins, first, last);
    },
    onParse({ parseFn }: { parseFn(source: string): unknown }): void {
      if (syntaxError) return;
      try {
        parseFn("");
      } catch (error) {
        syntaxError = error;
      }
    },
    onExecute: (event: OperationEvent<Context>) => ({
      onExecuteDone: ifStopped(event),
    }),
    onSubscribe: (event: OperationEvent<Context>) => ({
      onSubscribeResult: ifStopped(event),
    }),
  };
  return first;
}
