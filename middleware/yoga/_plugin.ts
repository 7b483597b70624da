// The hooks are typed by the little that is read of them, so Yoga is not imported.

import { isFromUpstream } from "../../errors/internal.ts";
import { attempt, peek } from "../../internal/attempt.ts";
import { hide } from "../../internal/properties.ts";
import { isError } from "../../internal/guards.ts";
import { passed, standInFor } from "../graphql/_graphql_call.ts";
import {
  isGraphQLError,
  isStandIn,
  originalOf,
} from "../graphql/_graphql_error.ts";
import {
  graphqlReply,
  incidentOf,
  reportPassed,
} from "../graphql/_graphql_reply.ts";
import {
  type ExecutionArgs,
  noteAsDeliberate,
  watchResolvers,
} from "../graphql/_resolver_errors.ts";
import type { GraphQLSettings } from "../graphql/_settings.ts";
import { isStackOverflow, tooDeepError } from "../graphql/_too_deep.ts";
import { describeOperation, noteOperation } from "./_operation.ts";
import { isYogasOwn, type ParserEvent, refuseMalformed } from "./_request.ts";
import {
  onFinalResult,
  onResult,
  type Replace,
  type ResultEvent,
} from "./_results.ts";

interface ErrorEvent {
  error: unknown;
  setError(error: unknown): void;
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

type Parse = (source: string) => unknown;

/** The error that a parser throws for an empty query. */
function syntaxErrorOf(parse: Parse | undefined): unknown {
  try {
    return void parse?.("");
  } catch (error) {
    return error;
  }
}

/** Yoga's parser, before any request. The plugin that holds it has no name, and is known by its hooks. */
function parserIn(plugins: object[]): Parse | undefined {
  const engine = plugins.find((it) =>
    Object.keys(it).join() === "onExecute,onParse,onValidate,onSubscribe"
  ) as { onParse(event: object): void } | undefined;
  let parser: Parse | undefined;
  attempt(() => engine?.onParse({ setParseFn: (it: Parse) => parser = it }));
  return parser;
}

/** @param coversRequest Whether to handle what plugins throw before and after an operation, which Yoga's mask does otherwise. */
export function yogaPlugin<Context>(
  settings: GraphQLSettings<Context>,
  coversRequest = false,
): object {
  // Yoga lets only a GraphQLError of its own copy of graphql past its mask. A
  // syntax error from its parser is one to model ours on.
  let syntaxError: unknown;
  const replacer = (context: Context): Replace => (error) => {
    const reply = graphqlReply(
      error,
      context,
      settings,
      () => describeOperation(context),
    );
    if (!reply) return passed(error);
    const model = isGraphQLError(error) ? error : syntaxError;
    return standInFor(error, reply, true, model);
  };

  /** A client that has gone away is no failure, and Yoga deals with it. A plugin's own timeout has the same name. */
  const isAbort = (error: unknown, context: unknown): boolean =>
    peek(error, "name") === "AbortError" &&
    (!coversRequest ||
      peek(peek(peek(context, "request"), "signal"), "aborted") !== false);

  /** Parses or validates. Only the query can overflow the stack there, in whichever code. */
  const guardDepth = (
    { context }: { context: Context },
    phase: () => void,
  ): void => {
    try {
      phase();
    } catch (error) {
      if (isStackOverflow(error)) throw replacer(context)(tooDeepError(error));
      const isOfPlugin = coversRequest && !isGraphQLError(originalOf(error));
      throw isOfPlugin ? replacer(context)(error) : error;
    }
  };

  /** Runs a phase, in which another plugin may throw, as one for authorization does. */
  const guard = (
    { context }: { context: Context },
    phase: () => unknown,
  ): Promise<unknown> =>
    new Promise((resolve) => resolve(phase())).catch((error) => {
      throw isAbort(error, context) ? error : replacer(context)(error);
    });

  /** Runs a phase outside any operation. Of a context, it may have only the request. */
  const guardRequest = (
    { request, context }: { request: Request; context?: Context },
    phase: () => unknown,
  ): Promise<unknown> =>
    new Promise((resolve) => resolve(phase())).catch((error) => {
      if (isAbort(error, { request }) || isYogasOwn(error)) throw error;
      const known = peek(context, "request")
        ? context
        : { ...context, request };
      const replaced = replacer(known as Context)(error);
      // If no hook is left to format the error, Yoga's adapter sends its stack.
      if (isStandIn(replaced)) {
        hide(replaced as Error, "stack", String(replaced));
      }
      throw replaced;
    });

  /** The operations that no plugin has stopped. */
  const reached = new WeakSet<ExecutionArgs>();
  const start = (args: ExecutionArgs, context: Context): void => {
    reached.add(args);
    noteOperation(context, args);
    if (settings.options.strict) watchResolvers(args);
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
    onRequestParse(event: ParserEvent): void {
      if (!settings.options.strict) return;
      const context = { ...event.serverContext, request: event.request };
      refuseMalformed(event, replacer(context as Context));
    },
    onValidate:
      ({ context }: { context: Context }) =>
      ({ result, setResult }: ResultEvent<readonly unknown[]>): void => {
        if (result.length > 0) setResult(result.map(replacer(context)));
      },
    onExecute({ args, context }: OperationEvent<Context>): object {
      start(args, context);
      return { onExecuteDone: onResult(replacer(context)) };
    },
    onSubscribe({ args, context }: OperationEvent<Context>): object {
      start(args, context);
      return {
        onSubscribeResult: onResult(replacer(context)),
        onSubscribeError({ error, setError }: ErrorEvent): void {
          // Only the app's own stream throws here.
          noteAsDeliberate(originalOf(error));
          if (!isAbort(error, context)) setError(replacer(context)(error));
        },
      };
    },
    // A plugin that stops an operation skips every later hook but this one.
    onExecutionResult(
      event: Parameters<typeof onFinalResult>[0] & { context: Context },
    ): void {
      const { context } = event;
      onFinalResult(event, (error) => {
        if (needsReplacing(error)) return replacer(context)(error);
        const incident = incidentOf(
          error,
          context,
          () => describeOperation(context),
        );
        reportPassed(error, incident, settings);
        return passed(error);
      });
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
      ...coversRequest && {
        request: guardRequest,
        requestParse: guardRequest,
        operation: guardRequest,
        resultProcess: guardRequest,
      },
    },
    onPluginInit({ plugins }: { plugins: object[] }): void {
      addBeforeMask(plugins, first, last);
      syntaxError = syntaxErrorOf(parserIn(plugins));
    },
    onParse({ parseFn }: { parseFn: Parse }): void {
      syntaxError ??= syntaxErrorOf(parseFn);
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
