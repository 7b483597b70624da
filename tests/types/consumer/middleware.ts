import {
  catchErrors,
  errorHandler,
  formatGraphQLError,
  notFoundHandler,
  withErrorHandler,
} from "@barback/kit/middleware";
import { withErrorHandler as forExpress } from "@barback/kit/middleware/express";
import { GraphQLError } from "graphql";
import { Hono } from "hono";
import type { IncomingMessage, ServerResponse } from "node:http";
import { expect } from "./expect.js";

type Env = { Variables: { requestId: string } };

new Hono<Env>()
  .use(
    withErrorHandler<Env>({
      returnValue: (_error, c, problem) => ({
        id: c.var.requestId,
        status: problem.status,
      }),
    }),
  )
  .use(
    withErrorHandler({
      returnValue: { ok: false },
      expose: (error) => error instanceof TypeError,
    }),
  )
  .onError(
    errorHandler({
      withError: (_error, c) => expect(c.var.requestId).is<string>(true),
    }),
  )
  .notFound(notFoundHandler({ format: "problem" }));
// @ts-expect-error: a wrong format
withErrorHandler({ format: "xml" });

const handler = catchErrors((request, env: { name: string }) =>
  new Response(request.url + env.name)
);
handler(new Request("http://localhost/"), { name: "a" });
// @ts-expect-error: the further argument is kept
handler(new Request("http://localhost/"));

export const onError: (
  error: unknown,
  request: IncomingMessage,
  response: ServerResponse,
  next: () => void,
) => void = forExpress();
expect(formatGraphQLError(new GraphQLError("a"))).is<GraphQLError>(true);
export const maskError: (
  error: unknown,
  message: string,
  isDev?: boolean,
) => Error = formatGraphQLError;
