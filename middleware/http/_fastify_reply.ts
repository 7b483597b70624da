// Writes to Fastify's `reply`, for Fastify and for NestJS on Fastify. When these
// functions return, `reply.sent` is as true as after Fastify's own handler.

import { type HeaderStore, updateHeaders } from "./_headers.ts";
import {
  abort,
  addHeaders,
  headerStoreOf,
  type NodeHeaders,
  type NodeResponse,
  type Sendable,
  sendPassed,
} from "./_node_response.ts";

/** The part of Fastify's reply that is used. */
export interface FastifyReply extends Omit<NodeHeaders, "setHeader"> {
  readonly raw: NodeResponse;
  header(name: string, value: string | string[]): unknown;
  code(status: number): unknown;
  serializer(serialize: (body: string) => string): unknown;
  send(body?: string): unknown;
  hijack(): unknown;
}

function headersOf(reply: FastifyReply): HeaderStore {
  return headerStoreOf({
    getHeaders: () => reply.getHeaders(),
    setHeader(name, value) {
      // Fastify adds a cookie to those that it has.
      if (name === "set-cookie") reply.removeHeader(name);
      reply.header(name, value);
    },
    removeHeader(name) {
      reply.removeHeader(name);
      reply.raw.removeHeader(name);
    },
  });
}

/** Sends an error response, or aborts a response that has begun. */
export function sendFastifyReply(
  reply: FastifyReply,
  { status, type, headers, body }: Sendable,
): void {
  if (reply.raw.headersSent) {
    reply.hijack();
    return abort(reply.raw);
  }
  updateHeaders(headersOf(reply), headers);
  reply.code(status);
  const hasParameters = type.includes(";");
  reply.header("content-type", hasParameters ? type : `${type}; charset=utf-8`);
  // The body is text already, so no schema or serializer of the route's can change it.
  reply.serializer((text) => text);
  reply.send(body);
}

/** Sends a thrown `Response` as it is. */
export function sendFastifyPassed(
  reply: FastifyReply,
  passing: Response,
): void {
  if (!passing.body && !reply.raw.headersSent) {
    addHeaders(headersOf(reply), passing);
    reply.code(passing.status);
    return void reply.send();
  }
  // Reading the body takes a while, and the route must not run meanwhile.
  reply.hijack();
  const { raw } = reply;
  if (raw.headersSent) return abort(raw);
  for (const [name, value] of Object.entries(reply.getHeaders())) {
    if (value !== undefined) raw.setHeader(name, [value].flat().map(String));
  }
  sendPassed(raw, passing).catch(() => abort(raw));
}
