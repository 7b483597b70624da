// Which `throws()` count for a failed request. This depends on Hono's private
// members, so it runs on every supported Hono, on Deno and on Node.

import assert from "node:assert/strict";
import { ForbiddenError, NotFoundError } from "@barback/kit/errors";
import { errorHandler, throws } from "@barback/kit/middleware";

const own = throws({ NotFoundError });
const other = throws({ ForbiddenError });
const ok = (c) => c.text("ok");
const okWithNext = (c, _next) => c.text("ok");
const spreading = (...args) => args[1]();

/** Each adds routes to an app, such that `GET /x` declares `NotFoundError` alone. */
export const ROUTE_LISTS = {
  "a handler that takes next": (app, fail) =>
    app.get("/x", own, (c, next) => fail(c, next)),
  "a wildcard's handler that takes next": (app, fail) =>
    app.get("/x/*", own, (c, next) => fail(c, next)),
  "a handler with no parameters before a catch-all": (app, fail) =>
    app.get("/x", own, () => fail()).all("/x", other, ok),
  "a failure before the route": (app, fail) => app.use(fail).get("/x", own, ok),
  "a final handler that takes next": (app, fail) =>
    app.use(fail).get("/x", own, okWithNext),
  "(...args) in the route": (app, fail) =>
    app.use(fail).get("/x", spreading, own, () => new Response()),
  "(...args) on app.use": (app, fail) =>
    app.use(fail).use(spreading).use("/x", spreading).get("/x", own, ok),
  "(...args) that fails": (app, fail) =>
    app.use((...args) => fail(...args)).get("/x", own, ok),
  "middleware for one method": (app, fail) =>
    app.get("*", fail).get("/x", own, ok),
  "a handler inside throws()": (app, fail) =>
    app.use(fail).get("/x", throws({ NotFoundError }, ok)),
  "a sub-app with an onError": (app, fail) =>
    app.use(fail).route(
      "/x",
      new app.constructor().onError(errorHandler()).get("/", own, okWithNext),
    ),
};

/** The names that `onUndeclared` gets when `GET /x` fails with each of the two classes. */
export async function undeclaredOn(Hono, addRoutes) {
  const told = [];
  const onUndeclared = ({ name }) => told.push(name);
  for (const Thrown of [NotFoundError, ForbiddenError]) {
    const app = new Hono().onError(
      errorHandler({ strict: true, onUndeclared }),
    );
    addRoutes(app, (_c, _next) => Promise.reject(new Thrown()));
    app.get("/:id", other, ok);
    assert.equal((await app.request("/x")).status, Thrown.status);
  }
  return told;
}
