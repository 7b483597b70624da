import { attempt } from "../../../internal/attempt.ts";
import { isObject, isThenable } from "../../../internal/guards.ts";
import { ignoreRejection } from "../../../internal/ignore_rejection.ts";
import { formatRule } from "../../base/_format.ts";
import { mustBe, type Rule } from "../../base/_rules.ts";
import type { ErrorClass, ServerFormat } from "../../base/types.ts";
import { isErrorStatus } from "../../base/_status_names.ts";
import { refuse } from "../../catalogue/_refuse.ts";
import { ExternalServiceError } from "../../catalogue/external_service.ts";
import { DEFAULT_TIMEOUT, isResponse, readBody } from "../read/_body.ts";
import { problemIssues } from "../read/_issues.ts";
import {
  messageInJson,
  messageInText,
  messageOfIssues,
} from "../read/_message.ts";
import { markUpstream, remoteError } from "./_remote_error.ts";
import type { FormatOption, RemoteError } from "./types.ts";

/** An app may share its handler's `format`, which need not have `read`. */
export function clientFormatRule(): Rule {
  const [expected, isReadable] = formatRule("read");
  const [, isWritable] = formatRule("write");
  return [expected, (it) => isReadable(it) || isWritable(it)];
}

export function checkResponse(functionName: string, response: unknown): void {
  if (isResponse(response)) return;
  const hint = isThenable(response) ? "Await the fetch first." : undefined;
  refuse(functionName, "response", mustBe("a Response", response), hint);
}

/** How a failed response is read. */
interface Reading {
  format?: FormatOption["format"] | ServerFormat;
  timeout?: number;
  trustsName?: boolean;
}

/** The members that a format reads from a body, if any. They are as untrusted as the body. */
function readWithFormat(
  format: Reading["format"],
  body: unknown,
  status: number,
): object | undefined {
  if (typeof format !== "object") return undefined;
  return attempt(() => {
    const problem = format.read?.(body, status);
    ignoreRejection(problem);
    const hasMembers = isObject(problem) &&
      Object.values(problem).some((it) => it !== undefined);
    return hasMembers ? problem : undefined;
  });
}

/** The error that a failed response stands for. */
export async function readFailure(
  response: Response,
  classes: Map<string, ErrorClass> | undefined,
  { timeout = DEFAULT_TIMEOUT, trustsName = false, format }: Reading,
): Promise<RemoteError> {
  const { status, url, headers } = response;
  const text = await readBody(response, timeout);
  const body: unknown = attempt(() => JSON.parse(text));
  const data = { url, status, body: isObject(body) ? body : text };
  if (!isErrorStatus(status)) {
    // A redirect that was not followed, or the network error of `Response.error()`.
    const issue = `answered with status ${status}`;
    return markUpstream(new ExternalServiceError({ issue, data }));
  }
  const problem = readWithFormat(format, body ?? text, status);
  const ownMessage = body === undefined
    ? messageInText(text, response)
    : messageInJson(body);
  const isInvalid = status === 400 || status === 422;
  const issues = isInvalid ? attempt(() => problemIssues(problem)) : undefined;
  return remoteError({
    status,
    message: messageInJson(problem) ?? ownMessage ?? messageOfIssues(issues),
    members: problem ?? body,
    retryAfter: headers.get("retry-after"),
    data,
    trustsName,
  }, classes);
}
