// A failure of a controller or a middleware, on Express or on Fastify.

import type { Disclosure } from "../../errors/internal.ts";
import { attempt, peek } from "../../internal/attempt.ts";
import { isFunction } from "../../internal/guards.ts";
import {
  type FastifyReply,
  sendFastifyPassed,
  sendFastifyReply,
} from "../http/_fastify_reply.ts";
import { frameworkBody } from "../http/_framework_body.ts";
import { nodeIncident } from "../http/_node_incident.ts";
import {
  type NodeResponse,
  type Sendable,
  sendPassedOrAbort,
  sendReply,
} from "../http/_node_response.ts";
import { isPassed, passingResponse } from "../http/_passing.ts";
import { policyReplier } from "../http/_policy_reply.ts";
import { hideInPath, pathOf } from "../report/_failed_request.ts";
import type { Incident } from "../report/_incident.ts";
import type { StrictPolicy } from "../report/_policy.ts";
import {
  bodyOf,
  isClientException,
  isHttpException,
  withBody,
} from "./_http_exception.ts";

type Target = FastifyReply | NodeResponse;

/** On Fastify, a middleware has Node's own response. */
function isFastifyReply(response: Target): response is FastifyReply {
  return isFunction(peek(response, "hijack"));
}

function send(response: Target, reply: Sendable): void {
  if (isFastifyReply(response)) sendFastifyReply(response, reply);
  else sendReply(response, reply);
}

function pass(response: Target, passing: Response): void {
  if (isFastifyReply(response)) sendFastifyPassed(response, passing);
  else sendPassedOrAbort(response, passing);
}

function refine(incident: Incident<unknown>): void {
  const { thrown, pending } = incident;
  // NestJS does not send a status that was set before the error.
  if (pending) pending.status = undefined;
  // A 4xx is the app's own, even if its body looks like an upstream response.
  if (isClientException(thrown)) {
    incident.standIn = withBody(thrown, {
      message: peek(bodyOf(thrown), "message"),
    });
    // NestJS's own 404 quotes the URL.
    const [, lead, url] = /^(Cannot [A-Z]+ )(\/.*)/s.exec(thrown.message) ?? [];
    if (url) {
      incident.forLog ??= () =>
        Object.assign(new Error(lead + hideInPath(pathOf(url))), {
          name: thrown.name,
        });
    }
  }
}

function nestBody({ problem }: Disclosure, error: unknown): object {
  const isExposed = problem.detail !== undefined;
  if (isExposed && isHttpException(error)) return bodyOf(error);
  const body = frameworkBody(problem);
  // NestJS names the status only in the body of an exception, and a Barback error stands for one.
  if (problem.name !== undefined) return body;
  const isBug = !isExposed && problem.status === 500;
  const message = isBug ? "Internal server error" : body.message;
  return { ...body, error: undefined, message };
}

export function httpFilter<Req>(
  policy: StrictPolicy<Req>,
): (thrown: unknown, request: Req, response: Target) => void {
  const replyTo = policyReplier(policy, { refine, body: nestBody });
  return (thrown, request, response) => {
    if (isHttpException(thrown)) {
      const status = thrown.getStatus();
      const isNoFailure = status < 400 || isPassed(thrown, request, policy);
      if (isNoFailure && status >= 200 && status < 600) {
        const body = JSON.stringify(bodyOf(thrown));
        const type = "application/json";
        return send(response, { status, type, headers: [], body });
      }
    } else {
      // A filter cannot hand a value back, so one that has no response stays a failure.
      const passing = attempt(() => passingResponse(thrown, request, policy));
      if (passing) return pass(response, passing);
    }
    send(response, replyTo(nodeIncident(thrown, request, response)));
  };
}
