// Names a Yoga request in the log.

import { peek, peekText } from "../../internal/attempt.ts";
import { cut } from "../../internal/cut.ts";
import { isObject } from "../../internal/guards.ts";
import type { FailedRequest } from "../report/error_policy.ts";

/** The arguments of the execution that each context belongs to. */
const executions = /* @__PURE__ */ new WeakMap<object, object>();

export function noteOperation(context: unknown, args: object): void {
  if (isObject(context)) executions.set(context, args);
}

/** A client need not send the name of a document's only operation. */
function operationOf(context: unknown): string {
  const args = executions.get(context as object);
  const given = peekText(args ?? peek(context, "params"), "operationName");
  if (given) return /^\w+$/.test(given) ? given : "";
  const definitions = [peek(peek(args, "document"), "definitions")].flat();
  const operation = definitions.find((it) => peek(it, "operation"));
  return peekText(peek(operation, "name"), "value");
}

export function describeOperation(context: unknown): FailedRequest {
  const method = peekText(peek(context, "request"), "method");
  const operation = cut(operationOf(context), 100);
  return { ...method && { method }, ...operation && { operation } };
}
