import {
  catchErrors,
  errorHandler,
  withErrorHandler,
} from "@barback/kit/middleware";
import { withErrorHandler as forExpress } from "@barback/kit/middleware/express";
import express from "express";
import express4 from "express-4";
import { Hono4 as Hono, Hono5 } from "./versions.ts";
import { listen, serve } from "./servers.ts";

/** Each starts a real server whose every route runs `route`, behind the handler. */
export const TRANSPORTS = {
  "withErrorHandler()": (route, options) =>
    serve(new Hono().use(withErrorHandler(options)).all("*", route).fetch),
  "errorHandler()": (route, options) =>
    serve(new Hono().onError(errorHandler(options)).all("*", route).fetch),
  "withErrorHandler() on Hono 5": (route, options) =>
    serve(new Hono5().use(withErrorHandler(options)).all("*", route).fetch),
  "errorHandler() on Hono 5": (route, options) =>
    serve(new Hono5().onError(errorHandler(options)).all("*", route).fetch),
  "catchErrors()": (route, options) => serve(catchErrors(route, options)),
  "Express 5": (route, options) =>
    listen(express().use(async () => await route()).use(forExpress(options))),
  "Express 4": (route, options) =>
    listen(express4().use(() => route()).use(forExpress(options))),
};

/** Starts a transport, whose `answer(thrown)` is all that a client gets. */
export async function thrower(start, options) {
  let next;
  const server = await start(() => {
    throw next;
  }, options);
  return {
    ...server,
    async answer(thrown, init) {
      next = thrown;
      const response = await fetch(server.url, init);
      const headers = new Headers(response.headers);
      headers.delete("date");
      const text = await response.text();
      const { status, statusText } = response;
      return {
        status,
        headers,
        text,
        bytes: JSON.stringify([status, statusText, [...headers], text]),
      };
    },
  };
}
