// Writes to Fastify's `reply`, for Fastify and for NestJS on Fastify. When these
// functions return, `reply.sent` is as true as after Fastify's own handler.

import { attempt } from "../../internal/attempt.ts";
import { isError } from "../../internal/guards.ts";
import { type HeaderStore, updateHeaders } from "./_headers.ts";
import {
  addHeaders,
  headerStoreOf,
  type NodeHeaders,
  type NodeResponse,
  type Sendable,
  sendPassedOrAbort,
  sendReply,
} from "./_node_response.ts";

/** The part of Fastify's reply that is used. */
export interface FastifyReply extends Omit<NodeHeaders, "setHeader"> {
  readonly raw: NodeResponse;
  header(name: string, value: string | string[]): unknown;
  code(status: number): unknown;
  serializer(serialize: (body: string) => string): unknown;
  send(body?: unknown): unknown;
  readonly sent: boolean;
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

/** Takes the response away from Fastify and its hooks, with the headers that are set so far. */
function takeOver(reply: FastifyReply): NodeResponse {
  reply.hijack();
  const { raw } = reply;
  if (raw.headersSent) return raw;
  for (const [name, value] of Object.entries(reply.getHeaders())) {
    // An illegal value may be what has failed.
    attempt(() => raw.setHeader(name, [value ?? []].flat().map(String)));
  }
  return raw;
}

/**
 * An `onSend` hook may fail on our response, as a session's does when its store is
 * down. Fastify's own handler then removes the type and sends that error's message.
 * This sends our response in its place.
 */
function survivingHooks(reply: FastifyReply, sendable: Sendable): void {
  const { send } = reply;
  reply.send = (payload) => {
    const hasFailed = isError(payload) && !reply.getHeaders()["content-type"];
    if (!hasFailed) return send.call(reply, payload);
    sendReply(takeOver(reply), sendable);
    return reply;
  };
}

/** Sends an error response, or aborts a response that has begun. */
export function sendFastifyReply(
  reply: FastifyReply,
  sendable: Sendable,
): void {
  if (reply.sent || reply.raw.headersSent) {
    return sendReply(takeOver(reply), sendable);
  }
  const { status, type, headers, body } = sendable;
  updateHeaders(headersOf(reply), headers);
  reply.code(status);
  const hasParameters = type.includes(";");
  reply.header("content-type", hasParameters ? type : `${type}; charset=utf-8`);
  // The body is text already, so no schema or serializer of the route's can change it.
  reply.serializer((text) => text);
  survivingHooks(reply, sendable);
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
  sendPassedOrAbort(takeOver(reply), passing);
}
