// Builds the plain error of a failed call.

import { attempt, peek, peekText } from "../../../internal/attempt.ts";
import { isObject } from "../../../internal/guards.ts";
import { isErrorName } from "../../base/_error_name.ts";
import { isJsonType } from "../../base/_format.ts";
import { isErrorStatus } from "../../base/_status_names.ts";
import {
  type CatalogueName,
  isCatalogueName,
  nameForStatus,
  PARENT_NAMES,
} from "../../catalogue/_names.ts";
import { contentTypeOf, DEFAULT_TIMEOUT, readBody } from "../read/_body.ts";
import { type CallIssue, issuesIn } from "../read/_issues.ts";
import {
  ancestryIn,
  codeIn,
  isNameOfError,
  parseRetryAfter,
} from "../read/_members.ts";
import {
  messageInJson,
  messageInText,
  messageOfIssues,
} from "../read/_message.ts";
import type { CallError } from "./types.ts";

/** A name or a status that `matchError()` may have a handler for. */
export type Case = string | number;

/** An upstream error: if a server rethrows it, the handler logs it and hides it. */
export function callError(
  message: string,
  fields: Partial<CallError>,
  options?: ErrorOptions,
): CallError {
  const { status = 502 } = fields;
  return Object.assign(new Error(message, options), {
    name: nameForStatus(status),
    status,
    issues: [],
    fromUpstream: true,
  }, fields) as CallError;
}

/** The error's name, if the body has one. A `name` in an app's own body may be a user's. */
function nameIn(body: unknown): string | undefined {
  const name = peek(body, "name");
  if (!isErrorName(name)) return undefined;
  const isOurBody = peekText(body, "error") || peekText(body, "detail");
  return isOurBody || isNameOfError(name, body) ? name : undefined;
}

/** A server's list of names stops at the catalogue, or at the class for the status. */
function withAncestors(names: string[], status: number): string[] {
  let name: CatalogueName | undefined = names.find(isCatalogueName) ??
    nameForStatus(status);
  const all = [...names];
  for (; name; name = PARENT_NAMES[name]) all.push(name);
  return all;
}

/** Whether our handler wrote this for a hidden error, so that it is no body of the route's. */
function isHiddenError(body: unknown): boolean {
  return /^(error|title,status),errorId$/.test(Object.keys(body ?? {}).join());
}

/** A name in the body wins over the status. */
function casesFor(body: unknown, status: number): Case[] {
  const name = nameIn(body);
  const names = withAncestors(name ? [name, ...ancestryIn(body)] : [], status);
  if (isHiddenError(body)) return names;
  return name ? [...names, status] : [status, ...names];
}

function messageFor(body: unknown, issues: CallIssue[]): string | undefined {
  const own = messageInJson(body, true);
  // The message of Zod 4's error is its issues, as JSON.
  return own && !own.startsWith("[") ? own : messageOfIssues(issues) ?? own;
}

/** The message for a response that has none. */
export function respondedWith(what: string): string {
  return `The server responded with ${what}.`;
}

/** The error for a response that is not a 2xx. */
export async function failedResponse(response: Response): Promise<CallError> {
  const { status, headers } = response;
  const text = await readBody(response, DEFAULT_TIMEOUT);
  const fallback = respondedWith(`status ${status}`);
  // A redirect that was not followed, or the network error of `Response.error()`.
  if (!isErrorStatus(status)) return callError(fallback, { body: text });

  const json: unknown = attempt(() => JSON.parse(text));
  // A proxy's plain "404" parses too.
  const isJson = isObject(json) ||
    json !== undefined && isJsonType(contentTypeOf(response));
  const issues = issuesIn(json);
  const details = peek(json, "details");
  const message = isJson
    ? messageFor(json, issues)
    : messageInText(text, response);
  const error = callError(message ?? fallback, {
    name: nameIn(json) ?? nameForStatus(status),
    status,
    body: isJson ? json : text,
    code: codeIn(json),
    details: isObject(details) ? details : undefined,
    issues,
    errorId: peekText(json, "errorId") || undefined,
    retryAfter: parseRetryAfter(headers.get("retry-after") ?? ""),
  });
  // Only matchError() reads the cases, so they stay out of logs.
  const cases = isJson ? casesFor(json, status) : [];
  return Object.defineProperty(error, "cases", { value: cases });
}

/** The error for a call that got no complete response. */
export function failedFetch(cause: unknown): CallError {
  const reason = peek(cause, "name");
  if (reason === "TimeoutError") {
    return callError("The request timed out.", { status: 504 }, { cause });
  }
  const name = "ConnectionError";
  if (reason === "AbortError") {
    const fields = { name, code: "ECONNABORTED" };
    return callError("The request was cancelled.", fields, { cause });
  }
  const fields = { name, code: codeIn(cause) ?? codeIn(peek(cause, "cause")) };
  return callError("The server could not be reached.", fields, { cause });
}
