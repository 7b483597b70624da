// A service with shared middleware, a sub-app and a fixed error body. It checks its
// own client and responses, and writes its OpenAPI documents.

import assert from "node:assert/strict";
import fs from "node:fs";
import {
  defineError,
  type ErrorFormat,
  matchError,
  NotFoundError,
  resultOf,
  TooManyRequestsError,
} from "@barback/kit/errors";
import {
  describeErrors,
  errorHandler,
  type GlobalErrors,
  throws,
} from "@barback/kit/middleware";
import { Ajv2020 } from "ajv/dist/2020.js";
import { Hono } from "hono";
import { type ApplyGlobalResponse, hc } from "hono/client";
import { createMiddleware } from "hono/factory";
import { z } from "zod";

const Part = z.object({
  id: z.string().nullable(),
  get parts() {
    return z.array(Part);
  },
}).meta({ id: "Part" });
class BrokenError extends defineError("BrokenError", {
  status: 409,
  details: z.object({ part: Part }),
}) {}
class TokenError extends defineError("TokenError", { status: 401 }) {}

const Body = z.object({
  fault: z.string().optional(),
  why: z.string(),
  more: z.record(z.string(), z.unknown()).optional(),
}).meta({ id: "Body" });
const format: ErrorFormat<z.infer<typeof Body>> = {
  schema: Body,
  write: ({ name, title, detail, details }) => ({
    fault: name,
    why: detail ?? title,
    more: details,
  }),
  read: ({ fault, why, more }) => ({ name: fault, detail: why, details: more }),
};

const everywhere = { TooManyRequestsError };
const auth = throws(
  { TokenError },
  createMiddleware<{ Variables: { user: string } }>(async (c, next) => {
    if (c.req.param("id") === "secret") throw new TokenError("Sign in.");
    c.set("user", "ada");
    await next();
  }),
);
const limit = throws(everywhere, async (c, next) => {
  if (c.req.path.endsWith("/busy")) {
    throw new TooManyRequestsError({ retryAfter: 3 });
  }
  await next();
});

function create(options: { format?: ErrorFormat }) {
  const parts = new Hono().onError(errorHandler({ strict: true, ...options }))
    .get("/:id", auth, throws({ BrokenError, NotFoundError }), (c) => {
      if (c.req.param("id") === "broken") {
        throw new BrokenError({
          part: { id: "a", parts: [{ id: null, parts: [] }] },
        });
      }
      if (c.req.param("id") === "none") throw new NotFoundError();
      return c.json({ owner: c.var.user });
    });
  return new Hono().basePath("/api").onError(
    errorHandler({ strict: true, ...options }),
  ).use(limit).route("/parts", parts);
}

for (
  const [kind, options] of Object.entries({ own: { format }, default: {} })
) {
  const app = create(options);
  const described = (openapi: string) =>
    describeErrors(
      {
        openapi,
        info: { title: "Parts", version: "1" },
        servers: [{ url: "/api" }],
        security: [],
        paths: {
          "/parts/{id}": {
            get: {
              summary: "A part",
              parameters: [{
                name: "id",
                in: "path",
                required: true,
                schema: { type: "string" },
              }],
              responses: { 200: { description: "The part" } } as Record<
                number,
                {
                  description: string;
                  content?: Record<string, { schema: object }>;
                }
              >,
            },
          },
        },
      },
      app,
      options,
    );
  for (const version of ["3.0.3", "3.1.0"]) {
    fs.writeFileSync(
      `openapi_${kind}_${version}.json`,
      JSON.stringify(described(version)),
    );
  }

  const { responses } = described("3.1.0").paths["/parts/{id}"].get;
  const client = hc<
    ApplyGlobalResponse<typeof app, GlobalErrors<typeof everywhere>>
  >("http://localhost", { fetch: app.request });
  const outcomes = [];
  for (const id of ["broken", "none", "secret", "busy", "fine"]) {
    const response = await client.api.parts[":id"].$get({ param: { id } });
    const body = await response.clone().json();
    const { data, error } = await resultOf(response, {
      ...options,
      classes: { BrokenError },
    });
    if (!error) {
      outcomes.push(data.owner);
      continue;
    }
    const { schema } = responses[response.status].content!["application/json"];
    const holds = new Ajv2020({ strict: false }).compile(schema);
    assert.deepEqual([holds(body), holds({})], [true, false]);
    outcomes.push(matchError(error, {
      BrokenError: ({ details }) => details.part.parts.length,
      NotFoundError: ({ status }) => status,
      TokenError: ({ message }) => message,
      TooManyRequestsError: ({ retryAfter }) => retryAfter,
      otherwise: () => assert.fail(),
    }));
  }
  assert.deepEqual(outcomes, [1, 404, "Sign in.", 3, "ada"]);
}
