// The hooks are typed by the little that is read of them, so Yoga is not imported.

import { isFromUpstream } from "../../errors/internal.ts";
import { isError } from "../../internal/guards.ts";
import { passed, standInFor } from "../graphql/_graphql_call.ts";
import {
  isGraphQLError,
  isStandIn,
  originalOf,
} from "../graphql/_graphql_error.ts";
import { graphqlReply, incidentOf } from "../graphql/_graphql_reply.ts";
import { reportPassed } from "../graphql/_report_passed.ts";
import {
  type ExecutionArgs,
  noteAsDeliberate,
  watchResolvers,
} from "../graphql/_resolver_errors.ts";
import type { GraphQLSettings } from "../graphql/_settings.ts";
import {
  addBeforeMask,
  type Parse,
  parserIn,
  syntaxErrorOf,
} from "./_built_in_plugins.ts";
import { guards, isAbort } from "./_guards.ts";
import { describeOperation, noteOperation } from "./_operation.ts";
import { type ParserEvent, refuseMalformed } from "./_request.ts";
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

/** Whether an error in a final result is upstream, or still has an error that is no `GraphQLError` behind it. */
function needsReplacing(error: unknown): boolean {
  if (!isError(error) || isStandIn(error)) return false;
  return isFromUpstream(error) || !isGraphQLError(originalOf(error));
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
          if (!isAbort(error, context, coversRequest)) {
            setError(replacer(context)(error));
          }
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
    instrumentation: guards(replacer, coversRequest),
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
