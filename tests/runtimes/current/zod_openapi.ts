// An app on @hono/zod-openapi whose routes each list their errors. It checks its
// own types, client and responses, and writes its OpenAPI documents. It runs on
// Zod 3 and on Zod 4.

import assert from "node:assert/strict";
import fs from "node:fs";
import * as light from "@barback/kit/client";
import {
  ConflictError,
  DatabaseError,
  defineError,
  type ErrorFormat,
  FileNotFoundError,
  ForbiddenError,
  matchError,
  NotFoundError,
  openApiResponses,
  resultOf,
  shape,
  ValidationError,
} from "@barback/kit/errors";
import { errorHandler, failWith } from "@barback/kit/middleware";
import {
  createRoute,
  OpenAPIHono,
  type RouteHandler,
  z,
} from "@hono/zod-openapi";
import { hc } from "hono/client";
import { err, ok, type Result } from "neverthrow";

type Part = { id: string | null; parts: Part[] };
const Part: z.ZodType<Part> = z.object({
  id: z.string().nullable(),
  parts: z.array(z.lazy(() => Part)),
});
class OutOfStockError extends defineError("OutOfStockError", {
  status: 409,
  details: z.object({
    left: z.number().positive(),
    note: z.string().nullable(),
  }),
}) {}
class BrokenError
  extends defineError("BrokenError", { status: 409, details: Part }) {}
class ListedError extends defineError("ListedError", {
  status: 402,
  details: shape<{ id: string }>({ id: true }),
}) {}
class SoldOutError
  extends defineError("SoldOutError", { extends: OutOfStockError }) {}
class RetiredError extends defineError("RetiredError", {
  extends: OutOfStockError,
  status: 410,
}) {}
class QuietError extends defineError("QuietError", {
  extends: OutOfStockError,
  expose: false,
}) {}

const STOCK = { left: 2, note: null };

type Failure =
  | OutOfStockError
  | SoldOutError
  | BrokenError
  | ListedError
  | FileNotFoundError
  | DatabaseError;

function placeOrder(id: string): Result<{ id: string }, Failure> {
  if (id === "out") return err(new OutOfStockError(STOCK));
  if (id === "sold") return err(new SoldOutError(STOCK));
  if (id === "broken") return err(new BrokenError({ id: null, parts: [] }));
  if (id === "listed") return err(new ListedError({ id }));
  if (id === "file") return err(new FileNotFoundError());
  if (id === "down") return err(new DatabaseError());
  return ok({ id });
}

const classes = {
  OutOfStockError,
  BrokenError,
  ListedError,
  NotFoundError,
  DatabaseError,
};
const operation = {
  method: "get",
  path: "/orders/{id}",
  summary: "An order",
  request: { params: z.object({ id: z.string().max(9) }) },
} as const;
const success = {
  200: {
    description: "The order",
    content: { "application/json": { schema: z.object({ id: z.string() }) } },
  },
};

function writeDocuments(name: string, app: OpenAPIHono): void {
  const config = {
    info: { title: "Orders", version: "1" },
    servers: [{ url: "/" }],
    security: [],
  };
  fs.writeFileSync(
    `openapi_${name}_3.0.3.json`,
    JSON.stringify(app.getOpenAPIDocument({ openapi: "3.0.3", ...config })),
  );
  fs.writeFileSync(
    `openapi_${name}_3.1.0.json`,
    JSON.stringify(app.getOpenAPI31Document({ openapi: "3.1.0", ...config })),
  );
}

// The default format.
{
  const route = createRoute({
    ...operation,
    responses: { ...success, ...openApiResponses(classes, { zod: z }) },
  });
  const app = new OpenAPIHono().openapi(route, async (c) => {
    const order = await Promise.resolve(placeOrder(c.req.valid("param").id));
    return order.isErr() ? failWith(order.error) : c.json(order.value, 200);
  });
  app.onError(errorHandler({ strict: true, withError() {} }));
  writeDocuments("zod", app);

  const unused = new OpenAPIHono();
  unused.openapi(route, (c) => {
    const order = placeOrder("");
    return order.match(
      (value) => c.json(value, 200),
      (error) => failWith(error),
    );
  });
  // @ts-expect-error: the route has no 403
  unused.openapi(route, () => failWith(new ForbiddenError()));
  unused.openapi(
    route,
    // @ts-expect-error: the route has a 409, and not this one
    async () => failWith(await Promise.resolve(new ConflictError())),
  );
  // @ts-expect-error: this subclass has another status
  unused.openapi(route, () => failWith(new RetiredError(STOCK)));
  // @ts-expect-error: this subclass is hidden, so it lacks the listed details
  unused.openapi(route, () => failWith(new QuietError(STOCK)));
  const either = Date.now() ? new NotFoundError() : new ConflictError();
  // @ts-expect-error: one of the union is not listed
  unused.openapi(route, () => failWith(either));

  const client = hc<typeof app>("http://localhost", { fetch: app.request });
  const get = (id: string) => client.orders[":id"].$get({ param: { id } });
  const response = await get("out");
  assert(response.status === 409);
  const body = await response.json();
  assert(body.name === "OutOfStockError");
  assert.equal(body.details.left satisfies number, 2);

  const outcomes = [];
  for (
    const id of ["out", "sold", "broken", "listed", "file", "down", "fine"]
  ) {
    const { data, error } = await resultOf(get(id));
    outcomes.push(
      error
        ? matchError(error, {
          OutOfStockError: ({ details }) => details.left,
          BrokenError: ({ details }) => details.parts.length,
          ListedError: ({ details }) => details.id,
          NotFoundError: ({ status }) => status,
          otherwise: ({ status }) => status,
        })
        : data.id,
    );
    // @ts-expect-error: listed errors are left out
    if (error) matchError(error, { NotFoundError() {}, otherwise() {} });
  }
  assert.deepEqual(outcomes, [2, 2, 0, "listed", 404, 500, "fine"]);

  const sold = (await light.resultOf(get("sold"))).error;
  assert(sold);
  const left = light.matchError(sold, {
    OutOfStockError: ({ details }) => details.left,
    BrokenError: ({ details }) => details.parts.length,
    ListedError: ({ details }) => details.id,
    NotFoundError: () => assert.fail(),
    otherwise: () => assert.fail(),
  });
  assert.equal(left, 2);

  const { paths } = JSON.parse(
    fs.readFileSync("openapi_zod_3.1.0.json", "utf8"),
  );
  const { content } = paths["/orders/{id}"].get.responses[409];
  const [{ properties }] = content["application/json"].schema.anyOf;
  assert.deepEqual(properties.details.required, ["left", "note"]);
}

// Problem details.
{
  const route = createRoute({
    ...operation,
    responses: {
      ...success,
      ...openApiResponses({ OutOfStockError }, { zod: z, format: "problem" }),
    },
  });
  const app = new OpenAPIHono().openapi(
    route,
    () => failWith(new SoldOutError(STOCK)),
  );
  app.onError(errorHandler({ strict: true, format: "problem" }));
  const response = await hc<typeof app>("http://localhost", {
    fetch: app.request,
  })
    .orders[":id"].$get({ param: { id: "a" } });
  assert(response.status === 409);
  const { title, details } = await response.json();
  assert.deepEqual([title, details.left], ["Conflict", 2]);
}

// The app's own format, with another body for a 422.
{
  const format = {
    schema: z.object({ message: z.string() }),
    schemas: {
      422: z.object({ issues: z.array(z.object({ code: z.string() })) }),
    },
    write: ({ detail, title }, { issues }) =>
      issues ? { issues } : { message: detail ?? title },
    read: ({ message }) => ({ detail: message }),
  } satisfies ErrorFormat;
  const route = createRoute({
    ...operation,
    responses: {
      ...success,
      ...openApiResponses({ NotFoundError, OutOfStockError, ValidationError }, {
        zod: z,
        format,
        descriptions: { 404: "No such order" },
      }),
    },
  });
  const handler: RouteHandler<typeof route> = async (c) => {
    const { id } = await Promise.resolve(c.req.valid("param"));
    return id === "none" ? failWith(new NotFoundError()) : c.json({ id }, 200);
  };
  // @ts-expect-error: the body would fit, and the error is not listed
  (() => failWith(new ConflictError())) satisfies RouteHandler<typeof route>;

  const app = new OpenAPIHono({
    defaultHook(result) {
      if (!result.success) throw new ValidationError(result.error);
    },
  }).openapi(route, handler);
  app.onError(errorHandler({ strict: true, format }));
  writeDocuments("zod_own", app);

  const client = hc<typeof app>("http://localhost", { fetch: app.request });
  const get = (id: string) => client.orders[":id"].$get({ param: { id } });
  const [missing, invalid] = [await get("none"), await get("much too long")];
  assert(missing.status === 404 && invalid.status === 422);
  assert.equal((await missing.json()).message, "Resource not found.");
  assert.equal((await invalid.json()).issues[0]?.code, "too_big");

  const { error } = await resultOf(get("none"), { format });
  assert(error);
  const outcome = matchError(error, {
    NotFoundError: ({ message }) => message,
    // @ts-expect-error: this format sends no details
    OutOfStockError: ({ details }) => details.left,
    ValidationError: ({ issues }) => issues,
    otherwise: () => assert.fail(),
  });
  assert.equal(outcome, "Resource not found.");

  // The light client reads no format, so it has the app's own bodies by status.
  const refused = (await light.resultOf(get("much too long"))).error;
  assert(refused);
  const code = light.matchError(refused, {
    404: ({ body }) => body.message,
    409: ({ body }) => body.message,
    422: ({ body }) => body.issues[0]?.code,
    otherwise: () => assert.fail(),
  });
  assert.equal(code, "too_big");

  const unread = (await resultOf(get("none"))).error;
  // @ts-expect-error: a client that omits the format is promised no details either
  if (unread?.name === "OutOfStockError") assert(unread.details.left);
  const checked = (await resultOf(get("none"), { format, classes })).error;
  if (checked?.name === "OutOfStockError") assert(checked.details.left);
}
