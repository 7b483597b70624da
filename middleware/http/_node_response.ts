// Writes to Node's `ServerResponse`, for Express and NestJS.

import type { ErrorReply } from "./_error_reply.ts";
import { type HeaderStore, updateHeaders } from "./_headers.ts";

export type Sendable = Pick<ErrorReply, "status" | "type" | "headers" | "body">;

/** The headers of Node's response. */
export interface NodeHeaders {
  getHeaders(): Record<string, number | string | string[] | undefined>;
  setHeader(name: string, value: string | string[]): unknown;
  removeHeader(name: string): unknown;
}

/** The part of Node's response that is used. */
export interface NodeResponse extends NodeHeaders {
  readonly headersSent: boolean;
  readonly writableEnded?: boolean;
  statusCode: number;
  statusMessage: string;
  end(body: Uint8Array): unknown;
  destroy?(error?: Error): unknown;
}

export function headerStoreOf(response: NodeHeaders): HeaderStore {
  const valuesOf = (name: string): string[] =>
    [response.getHeaders()[name] ?? []].flat().map(String);
  return {
    forEach(visit) {
      const headers = response.getHeaders();
      for (const name in headers) visit(String(headers[name]), name);
    },
    get: (name) => valuesOf(name).join(", ") || null,
    getSetCookie: () => valuesOf("set-cookie"),
    set: (name, value) => response.setHeader(name, value),
    append: (name, value) =>
      response.setHeader(name, [...valuesOf(name), value]),
    delete: (name) => response.removeHeader(name),
  };
}

/** Adds the headers of a thrown `Response` to those that are set so far. */
export function addHeaders(store: HeaderStore, { headers }: Response): void {
  for (const [name, value] of headers) {
    if (name === "set-cookie") store.append(name, value);
    else store.set(name, value);
  }
}

function end(response: NodeResponse, status: number, bytes: Uint8Array): void {
  response.setHeader("content-length", `${bytes.length}`);
  response.statusCode = status;
  // A phrase that the failed handler set would outlive its status.
  if (response.statusMessage) response.statusMessage = "";
  response.end(bytes);
}

/** Sends a thrown `Response` as it is. */
export async function sendPassed(
  response: NodeResponse,
  passing: Response,
): Promise<void> {
  // Without a body to wait for, the response has ended when this returns.
  const bytes = passing.body ? await passing.arrayBuffer() : new ArrayBuffer(0);
  addHeaders(headerStoreOf(response), passing);
  end(response, passing.status, new Uint8Array(bytes));
}

/** Closes the connection of a response that has begun, so that the client does not take it for complete. */
function abort(response: NodeResponse): void {
  if (response.writableEnded) return;
  // Without an error, HTTP/2 closes the stream as if it were complete.
  const isHttp2 = "stream" in response;
  response.destroy?.(isHttp2 ? new Error("The response failed.") : undefined);
}

/** Starts to send a thrown `Response`, for a caller that cannot wait. */
export function sendPassedOrAbort(
  response: NodeResponse,
  passing: Response,
): void {
  sendPassed(response, passing).catch(() => abort(response));
}

/** Sends an error response, or aborts a response that has begun. */
export function sendReply(response: NodeResponse, reply: Sendable): void {
  if (response.headersSent) return abort(response);
  updateHeaders(headerStoreOf(response), reply.headers);
  response.setHeader("content-type", reply.type);
  end(response, reply.status, new TextEncoder().encode(reply.body));
}
