// Reads a failed request of Express or Fastify. NestJS runs on either.

import { peek, peekText } from "../../internal/attempt.ts";
import {
  describeRequest,
  hideInPath,
  pathOf,
} from "../report/_failed_request.ts";
import type { HttpIncident } from "./_error_reply.ts";
import { headerIn, pendingResponse } from "./_pending_response.ts";

const segmentsOf = (path: string): string[] => path.split("/").filter(Boolean);

/** Express keeps a route's pattern, but not that of the routers above it. Their part is taken from the path. */
function expressRoute(request: unknown): string | undefined {
  const pattern = peekText(peek(request, "route"), "path");
  if (!pattern.startsWith("/")) return undefined;
  // A wildcard or an optional part may match any number of segments.
  if (/[*?{(+]/.test(pattern)) return pattern;
  const path = peekText(request, "baseUrl") + pathOf(peekText(request, "url"));
  const segments = segmentsOf(path);
  const above = segments.length - segmentsOf(pattern).length;
  if (above <= 0) return pattern;
  const prefix = hideInPath(`/${segments.slice(0, above).join("/")}`);
  return pattern === "/" ? prefix : prefix + pattern;
}

function routeOf(request: unknown): string | undefined {
  return peekText(peek(request, "routeOptions"), "url") ||
    expressRoute(request);
}

/** @param response Node's response, or Fastify's reply. */
export function nodeIncident<Req>(
  thrown: unknown,
  request: Req,
  response: object,
): HttpIncident<Req> {
  // Fastify keeps Node's objects as `raw`.
  const raw = (it: unknown): unknown => peek(it, "raw") ?? it;
  return {
    thrown,
    context: request,
    request,
    incoming: raw(request),
    pending: pendingResponse(response),
    isLate: peek(raw(response), "headersSent") === true,
    accept: () => headerIn(peek(request, "headers"), "accept"),
    describe: () => describeRequest(request, routeOf(request)),
  };
}
