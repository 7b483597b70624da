import {
  checkOptions,
  formatRule,
  forOpenApi30,
  mustBe,
  refuse,
} from "../../errors/internal.ts";
import {
  type ErrorClasses,
  type OpenApiResponses,
  openApiResponses,
  type OpenApiResponsesOptions,
} from "../../errors/mod.ts";
import { attempt, peek } from "../../internal/attempt.ts";
import { isRecord, isString, isThenable } from "../../internal/guards.ts";
import { declaredBy } from "./_declared.ts";
import type { Route } from "./_hono_internals.ts";
import { routesFor } from "./_routes.ts";

const NAME = "describeErrors";
const METHODS = [
  "get",
  "put",
  "post",
  "delete",
  "options",
  "head",
  "patch",
  "trace",
  "query",
];

/** The prefixes that a path may have: nothing, or the path of one of the document's servers. */
function prefixesOf(document: object): string[] {
  const urls = [peek(document, "servers") ?? []].flat().map((it) =>
    peek(it, "url")
  );
  return [
    "",
    ...urls.filter(isString).map((it) => it.replace(/^[^/]*\/\/[^/]*/, "")),
  ];
}

function classesOf(
  routes: readonly Route[],
  method: string,
  paths: string[],
): ErrorClasses {
  const run =
    paths.map((path) => routesFor(routes, method, path)).find((it) =>
      it.length > 0
    ) ?? [];
  return Object.assign({}, ...run.map(({ handler }) => declaredBy(handler)));
}

function toOpenApi30(responses: OpenApiResponses): void {
  for (
    const media of Object.values(responses).flatMap((it) =>
      Object.values(it.content)
    )
  ) {
    media.schema = forOpenApi30(media.schema);
  }
}

/**
 * A copy of an OpenAPI document in which each operation has the failed responses
 * that its route declares: by `throws()` in the route, on `app.use`, or in a
 * sub-app. It adds no operation, and keeps a response that is there already.
 *
 * @example
 * ```ts
 * import { NotFoundError } from "@barback/kit/errors";
 * import { describeErrors, throws } from "@barback/kit/middleware";
 * import { assertEquals } from "@std/assert";
 * import { Hono } from "hono";
 *
 * const app = new Hono().get("/users/:id", throws({ NotFoundError }), (c) => c.json({}));
 * const get = { responses: { 200: { description: "The user" } } };
 * const { paths } = describeErrors({ openapi: "3.1.0", paths: { "/users/{id}": { get } } }, app);
 * assertEquals(Object.keys(paths["/users/{id}"].get.responses), ["200", "404"]);
 * ```
 *
 * @throws {ArgumentInvalidError} If `document` is not JSON, or `app` is not a
 * Hono app.
 */
export function describeErrors<Document extends object>(
  document: Document,
  app: {
    readonly routes: readonly {
      path: string;
      method: string;
      handler: unknown;
    }[];
  },
  options: Pick<OpenApiResponsesOptions, "format"> = {},
): Document {
  if (isThenable(document)) {
    refuse(NAME, "document", "is a promise", "Await it first.");
  }
  if (!Array.isArray(peek(app, "routes"))) {
    refuse(NAME, "app", mustBe("a Hono app", app));
  }
  const copy: unknown = attempt(() => JSON.parse(JSON.stringify(document)));
  if (!isRecord(copy)) {
    refuse(NAME, "document", mustBe("an OpenAPI document, as JSON", document));
  }
  checkOptions(NAME, options, { format: formatRule("write") });

  const prefixes = prefixesOf(copy);
  for (const [path, item] of Object.entries(copy.paths ?? {})) {
    for (const method of METHODS) {
      const operation = peek(item, method);
      if (!isRecord(operation)) continue;
      const classes = classesOf(
        app.routes,
        method,
        prefixes.map((it) => it + path),
      );
      if (Object.keys(classes).length === 0) continue;
      const failed = openApiResponses(classes, options);
      if (`${copy.openapi}`.startsWith("3.0")) toOpenApi30(failed);
      operation.responses = { ...failed, ...operation.responses as object };
    }
  }
  return copy as Document;
}
