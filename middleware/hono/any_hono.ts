// An app may have another copy of Hono than the one that our types name, as one
// on `jsr:@hono/hono` does. Hono's classes have private members, so the compiler
// tells the copies apart.

import type { Uninferred } from "../../internal/uninferred.ts";
import type { Context, Env } from "./_hono_types.ts";

/** What the context of every copy of Hono has. */
export interface HonoContext {
  /** The request. */
  readonly req: { readonly raw: Request };
  /** The response so far. */
  readonly res: Response;
  /** Whether the response is final. */
  finalized: boolean;
}

/**
 * The context of the app that takes a handler, or else the `Context` of npm's
 * Hono.
 *
 * @internal
 */
export type ContextOf<E extends Env, Known> = [Known] extends [never]
  ? Context<E>
  : Uninferred<Known>;
