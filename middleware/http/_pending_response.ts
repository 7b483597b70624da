import type { PendingResponse } from "../../errors/internal.ts";
import { attempt, peek } from "../../internal/attempt.ts";
import { isFunction, isObject } from "../../internal/guards.ts";

/** A header of `Headers`, or of a plain object in any letter case. */
export function headerIn(headers: unknown, name: string): string | undefined {
  if (!isObject(headers)) return undefined;
  const value = isFunction(headers.get)
    ? (headers as unknown as Headers).get(name)
    : Object.entries(headers).find(([key]) => key.toLowerCase() === name)?.[1];
  return value == null ? undefined : [value].flat().join(", ");
}

/** Reads Node's response, Fastify's reply, or anything with `headers`. */
export function pendingResponse(response: unknown): PendingResponse {
  const headers = (): unknown =>
    isFunction(peek(response, "getHeaders"))
      ? (response as { getHeaders(): unknown }).getHeaders()
      : peek(response, "headers");
  return {
    status: peek(response, "statusCode"),
    header: (name) => attempt(() => headerIn(headers(), name)),
  };
}
