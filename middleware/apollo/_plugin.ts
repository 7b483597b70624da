// Apollo Server's `formatError` knows nothing of the request, and cannot set a
// status. This plugin notes both for it. The hooks are typed by what is read of them.

import { peek } from "../../internal/attempt.ts";
import { cut } from "../../internal/cut.ts";
import { isFunction } from "../../internal/guards.ts";
import {
  isGraphQLError,
  markAsStandIn,
  originalOf,
} from "../graphql/_graphql_error.ts";
import { type GraphQLReply, graphqlReply } from "../graphql/_graphql_reply.ts";
import {
  type ExecutionArgs,
  noteResult,
  watchSchema,
} from "../graphql/_resolver_errors.ts";
import type { GraphQLSettings } from "../graphql/_settings.ts";

interface RequestContext<Context> {
  schema: ExecutionArgs["schema"];
  contextValue: Context;
  operationName?: string | null;
  errors?: readonly object[];
  request: { http?: { method: string } };
  response: { http: { status?: number; headers: Map<string, string> } };
}

/** A source's method is a resolver too, and the schema does not hold it. */
const METHOD_WATCHER = {
  willResolveField(
    { source, info }: { source: object; info: { fieldName: string } },
  ) {
    // Reading the member here could run a getter twice.
    const isMethod = [source, Object.getPrototypeOf(source ?? {})].some((it) =>
      isFunction(
        it && Object.getOwnPropertyDescriptor(it, info.fieldName)?.value,
      )
    );
    if (!isMethod) return undefined;
    return (error: unknown, result: unknown): void =>
      noteResult(error ?? result);
  },
};

/** The extension from which the server takes a response's status and headers. */
function httpExtension(
  { status, headers }: NonNullable<GraphQLReply["http"]>,
): object {
  return { http: { status, headers: new Map(Object.entries(headers)) } };
}

export class ApolloPlugin<Context> {
  readonly #settings: GraphQLSettings<Context | undefined>;
  readonly #requests = new WeakMap<object, RequestContext<Context>>();
  /** The replies to errors of `context`. One error object may fail several requests at once. */
  readonly #decided = new WeakMap<object, GraphQLReply[]>();

  constructor(settings: GraphQLSettings<Context | undefined>) {
    this.#settings = settings;
  }

  /** What the server is given. */
  readonly hooks: object = {
    requestDidStart: (request: RequestContext<Context>) => {
      const note = (errors: readonly object[] = []): void => {
        for (const error of errors) this.#requests.set(error, request);
      };
      return Promise.resolve({
        executionDidStart(): Promise<object> {
          watchSchema(request.schema);
          return Promise.resolve(METHOD_WATCHER);
        },
        didEncounterErrors: () => Promise.resolve(note(request.errors)),
        didEncounterSubsequentErrors: (_: unknown, errors: object[]) =>
          Promise.resolve(note(errors)),
      });
    },
    contextCreationDidFail: ({ error }: { error: Error }) =>
      Promise.resolve(this.#decideEarly(error)),
    // After this hook, the server would log the error's raw message, and throw one with no cause.
    unexpectedErrorProcessingRequest: (
      { requestContext, error }: {
        requestContext: RequestContext<Context>;
        error: Error;
      },
    ) => {
      this.#requests.set(error, requestContext);
      const reply = this.replyTo(error);
      if (!reply) return Promise.reject(error);
      const extensions = {
        ...reply.extensions,
        ...reply.http && httpExtension(reply.http),
      };
      return Promise.reject(
        markAsStandIn(Object.assign(new Error(reply.message), { extensions })),
      );
    },
  };

  /** What stands in for an error that `formatError` gets. */
  replyTo(error: unknown): GraphQLReply | undefined {
    const decided = this.#takeDecided(originalOf(error) as object);
    if (decided) return decided;
    const request = this.#requests.get(error as object);
    const reply = graphqlReply(
      error,
      request?.contextValue,
      this.#settings,
      () => {
        const method = request?.request.http?.method;
        const name = request?.operationName;
        return {
          ...method && { method },
          ...name && { operation: cut(name, 100) },
        };
      },
    );
    if (request && reply?.http) {
      const { http } = request.response;
      http.status = reply.http.status;
      for (const [name, value] of Object.entries(reply.http.headers)) {
        http.headers.set(name, value);
      }
    }
    return reply;
  }

  /** The server takes the status for an error of `context` from its `extensions`, so it has those for a moment. */
  #decideEarly(error: Error): void {
    if (isGraphQLError(error)) return;
    const waiting = this.#decided.get(error) ?? [];
    if (waiting.length === 0 && peek(error, "extensions") !== undefined) return;
    const reply = graphqlReply(error, undefined, this.#settings);
    if (!reply?.http) return;
    this.#decided.set(error, [...waiting, reply]);
    Reflect.defineProperty(error, "extensions", {
      value: httpExtension(reply.http),
      configurable: true,
    });
  }

  #takeDecided(error: object): GraphQLReply | undefined {
    const waiting = this.#decided.get(error);
    const reply = waiting?.shift();
    if (reply && waiting?.length === 0) {
      Reflect.deleteProperty(error, "extensions");
    }
    return reply;
  }
}
