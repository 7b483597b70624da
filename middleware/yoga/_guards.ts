// Wraps each phase of a request, to replace what another plugin throws in it.

import { peek } from "../../internal/attempt.ts";
import { hide } from "../../internal/properties.ts";
import {
  isGraphQLError,
  isStandIn,
  originalOf,
} from "../graphql/_graphql_error.ts";
import { isStackOverflow, tooDeepError } from "../graphql/_too_deep.ts";
import { isYogasOwn } from "./_request.ts";
import type { Replace } from "./_results.ts";

/**
 * A client that has gone away is no failure, and Yoga deals with it.
 *
 * @param checksSignal Whether to tell that from a plugin's own timeout, which has the same name.
 */
export function isAbort(
  error: unknown,
  context: unknown,
  checksSignal: boolean,
): boolean {
  if (peek(error, "name") !== "AbortError") return false;
  const signal = checksSignal
    ? peek(peek(context, "request"), "signal")
    : undefined;
  return peek(signal, "aborted") !== false;
}

/** A plugin's `instrumentation`. */
export function guards<Context>(
  replacer: (context: Context) => Replace,
  coversRequest: boolean,
): object {
  /** Parses or validates. Only the query can overflow the stack there, in whichever code. */
  const guardQuery = (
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
      throw isAbort(error, context, coversRequest)
        ? error
        : replacer(context)(error);
    });

  /** Runs a phase outside any operation. Of a context, it may have only the request. */
  const guardRequest = (
    { request, context }: { request: Request; context?: Context },
    phase: () => unknown,
  ): Promise<unknown> =>
    new Promise((resolve) => resolve(phase())).catch((error) => {
      if (isAbort(error, { request }, true) || isYogasOwn(error)) throw error;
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

  return {
    parse: guardQuery,
    validate: guardQuery,
    execute: guard,
    subscribe: guard,
    ...coversRequest && {
      request: guardRequest,
      requestParse: guardRequest,
      operation: guardRequest,
      resultProcess: guardRequest,
    },
  };
}
