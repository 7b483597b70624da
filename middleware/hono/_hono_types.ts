// Hono is an optional peer. Without it these are `any`, and the other handlers
// still compile. The compiler keeps this form of comment in a declaration file,
// and obeys it only if `@ts-ignore` is on its last line.

/**
 * @internal
 * @ts-ignore */
export type { Context, Env, ErrorHandler, MiddlewareHandler } from "hono";
