// The hooks are typed by the little that is read of them, so Yoga is not imported.

import { checkOptions } from "../../errors/lent.ts";
import { peek } from "../../internal/attempt.ts";
import { graphqlAnswer } from "./_graphql_answer.ts";
import { standInFor } from "./_graphql_call.ts";
import { isGraphQLError } from "./_graphql_error.ts";
import { COMMON_RULES } from "../report/_options.ts";
import type { CommonHandlerOptions } from "../report/types.ts";

/** A graphql-yoga plugin. Its hooks are Yoga's to call. */
export type YogaPlugin = Record<never, never>;

/** The part of Yoga's context that every server has. */
export interface YogaContext {
  /** The HTTP request. */
  request: Request;
}

/** A result, or a part of one that was deferred or streamed. */
interface ExecutionResult {
  errors?: readonly unknown[];
  incremental?: readonly ExecutionResult[];
  completed?: readonly ExecutionResult[];
}

interface ResultEvent<Result = ExecutionResult> {
  result: Result;
  setResult(result: Result): void;
}

interface ErrorEvent {
  error: unknown;
  setError(error: unknown): void;
}

type Replace = (error: unknown) => unknown;

/** A client that has gone away is no failure, and Yoga deals with it. */
function isAbort(error: unknown): boolean {
  return peek(error, "name") === "AbortError";
}

function replaceErrors(
  result: ExecutionResult,
  replace: Replace,
): ExecutionResult {
  const { errors, incremental, completed } = result;
  const inPart = (part: ExecutionResult): ExecutionResult =>
    replaceErrors(part, replace);
  return {
    ...result,
    ...errors && { errors: errors.map(replace) },
    ...incremental && { incremental: incremental.map(inPart) },
    ...completed && { completed: completed.map(inPart) },
  };
}

/** The hook for the end of an execution, whose result may be a stream of them. */
function onResult(replace: Replace): (event: ResultEvent) => object | void {
  const onNext = ({ result, setResult }: ResultEvent): void => {
    if (result.errors || result.incremental || result.completed) {
      setResult(replaceErrors(result, replace));
    }
  };
  return (event) =>
    Symbol.asyncIterator in event.result ? { onNext } : onNext(event);
}

/**
 * A graphql-yoga plugin that needs nothing beside it, with Yoga's own masking
 * left on. It answers and logs as `graphqlErrorHandler()` does, and also sees
 * what a scalar throws on a literal, which never reaches `maskError`.
 *
 * @typeParam Context What the callbacks get: Yoga's context, as far as it is built.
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
 *   plugins: [yogaErrorHandler({ errorId: true })],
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
  const replacer = (context: Context): Replace => (error) => {
    const answer = graphqlAnswer(error, context, { options, isHandler: true });
    if (!answer) return error;
    return standInFor(
      error,
      answer,
      true,
      isGraphQLError(error) ? error : syntaxError,
    );
  };

  /** Runs a phase, in which another plugin may throw, as one for authorization does. */
  const guard = (
    { context }: { context: Context },
    phase: () => unknown,
  ): Promise<unknown> =>
    new Promise((resolve) => resolve(phase())).catch((error) => {
      throw isAbort(error) ? error : replacer(context)(error);
    });

  return {
    instrumentation: { execute: guard, subscribe: guard },
    onPluginInit(plugin: {
      registerContextErrorHandler(
        handler: (event: ErrorEvent & { context: Context }) => void,
      ): void;
    }): void {
      plugin.registerContextErrorHandler(({ error, setError, context }) =>
        setError(replacer(context)(error))
      );
    },
    onParse({ parseFn }: { parseFn(source: string): unknown }): void {
      if (syntaxError) return;
      try {
        parseFn("");
      } catch (error) {
        syntaxError = error;
      }
    },
    onValidate:
      ({ context }: { context: Context }) =>
      ({ result, setResult }: ResultEvent<readonly unknown[]>): void => {
        if (result.length > 0) setResult(result.map(replacer(context)));
      },
    onExecute: ({ context }: { context: Context }) => ({
      onExecuteDone: onResult(replacer(context)),
    }),
    onSubscribe: ({ context }: { context: Context }) => ({
      onSubscribeResult: onResult(replacer(context)),
      onSubscribeError({ error, setError }: ErrorEvent): void {
        if (!isAbort(error)) setError(replacer(context)(error));
      },
    }),
  };
}
