import { isFunction, isPlainObject } from "./guards.ts";

/** Each list is the methods of one kind of stream or socket: Node's, the web's, Deno's. */
const STREAM_METHODS = [
  ["pipe", "on"],
  ["write", "end", "on"],
  ["getReader"],
  ["getWriter"],
  ["send", "close", "addEventListener"],
  ["read", "write", "close"],
];

/** Whether an object is a stream or a socket. */
export function isStream(source: Record<string, unknown>): boolean {
  return !isPlainObject(source) &&
    STREAM_METHODS.some((names) => names.every((it) => isFunction(source[it])));
}
