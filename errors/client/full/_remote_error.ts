// Builds an error from an upstream response. Nothing in the response is trusted.

import { attempt, peek } from "../../../internal/attempt.ts";
import { isErrorName } from "../../base/_error_name.ts";
import { isObject, isString } from "../../../internal/guards.ts";
import { put } from "../../../internal/properties.ts";
import type { ErrorClass } from "../../base/types.ts";
import { statusName } from "../../base/_status_names.ts";
import { traitsOf, traitsOfError } from "../../base/_traits.ts";
import {
  builtInClass,
  catalogueClass,
  registeredClass,
} from "../../catalogue/_class_by_name.ts";
import { classForStatus } from "../../catalogue/_class_for_status.ts";
import { statusOf } from "../../catalogue/_status_of.ts";
import { CommonError } from "../../catalogue/common_error.ts";
import type { DefinedError } from "../../define/define_error_types.ts";
import { problemIssues } from "../read/_issues.ts";
import {
  ancestryIn,
  codeIn,
  isNameOfError,
  parseRetryAfter,
} from "../read/_members.ts";
import type { RemoteError } from "./types.ts";

/** The classes that the caller gave, by name. */
type Classes = Map<string, ErrorClass> | undefined;

/** A failure as it came off the wire, over HTTP or GraphQL. */
export interface Report {
  status: number;
  message: string | undefined;
  /** What holds `name`, `code`, `details`, `errors` and `errorId`. */
  members: unknown;
  retryAfter: unknown;
  /** What the error keeps for the log. */
  data: unknown;
  /** Whether any identifier in `name` is taken as an error's name. */
  trustsName: boolean;
}

/** Whether the class that the report names agrees with the status. */
function fits(type: ErrorClass, status: number): boolean {
  if (!type.typeName) return false;
  // A server never names a NoAccessError in a 404.
  if (status === 404 && traitsOf(type)?.disguise) return false;
  const usual = statusOf(type) ?? 500;
  // The server may have mapped a class that the client knows only by name.
  const hasNoStatus = usual === 500 && !catalogueClass(type.typeName);
  const isSameSide = (usual < 500) === (status < 500);
  return hasNoStatus || isSameSide || type.typeName === "CommonError";
}

/** An instance of `type`, made without its constructor, unless the details fail. */
function instanceOf(type: ErrorClass, report: Report): CommonError | undefined {
  const { status, message = statusName(status), data, members } = report;
  const options = { message, status, data, fromUpstream: true };
  if (!traitsOf(type)?.contract?.details) {
    return Reflect.construct(CommonError, [options], type);
  }
  const args = [peek(members, "details"), options];
  const error: DefinedError = Reflect.construct(CommonError, args, type);
  return error.details ? error : undefined;
}

/** Whether a name of no known class is that of the server's own error. */
function isOwnName(name: unknown, report: Report): name is string {
  if (!isErrorName(name) || builtInClass(name)) return false;
  return report.trustsName || isNameOfError(name, report.members);
}

function classNamed(name: string, classes: Classes): ErrorClass | undefined {
  return classes?.get(name) ?? catalogueClass(name) ?? registeredClass(name);
}

/** An instance of a class that the report names, if its status and details fit. */
function fittingInstanceOf(
  type: ErrorClass,
  report: Report,
): CommonError | undefined {
  return fits(type, report.status) ? instanceOf(type, report) : undefined;
}

function instanceForStatus(report: Report): CommonError {
  return instanceOf(classForStatus(report.status), report)!;
}

/** An error whose own class the client lacks. It gets that of its nearest known ancestor. */
function errorOfUnknownClass(
  name: string,
  report: Report,
  classes: Classes,
): CommonError {
  const ancestry = ancestryIn(report.members);
  const ancestor = ancestry.map((it) => classNamed(it, classes)).find(Boolean);
  const inherited = ancestor && fittingInstanceOf(ancestor, report);
  const error = inherited ?? instanceForStatus(report);
  error.name = name;
  // An ancestor that does not fit must not lead `matchError()` to its handler.
  if (ancestry.length > 0 && (inherited || !ancestor)) {
    put(error, "ancestry", ancestry);
  }
  const details = peek(report.members, "details");
  if (isObject(details) && !("details" in error)) {
    put(error, "details", details);
  }
  return error;
}

/** The error of the class that the report names, or else of the class for its status. */
function namedError(report: Report, classes: Classes): CommonError {
  const name = peek(report.members, "name");
  const type = isString(name) ? classNamed(name, classes) : undefined;
  if (!type) {
    return isOwnName(name, report)
      ? errorOfUnknownClass(name, report, classes)
      : instanceForStatus(report);
  }
  const known = fittingInstanceOf(type, report);
  if (!known) return instanceForStatus(report);
  // A minifier may have renamed a class that was given by its name.
  known.name = name as string;
  return known;
}

/** A header is text, and a GraphQL extension may be a number. */
function retryAfterIn({ retryAfter }: Report): number | Date | undefined {
  if (isString(retryAfter)) return parseRetryAfter(retryAfter);
  return typeof retryAfter === "number" && retryAfter >= 0
    ? retryAfter
    : undefined;
}

export function remoteError(
  report: Report,
  classes: Classes,
): RemoteError {
  const error = namedError(report, classes);
  const { members } = report;

  const code = codeIn(members);
  if (code !== undefined) error.code = code;
  const errorId = peek(members, "errorId");
  if (isString(errorId)) put(error, "errorId", errorId);
  const retryAfter = retryAfterIn(report);
  if (retryAfter !== undefined) put(error, "retryAfter", retryAfter);
  if (traitsOfError(error).issues) {
    const issues = attempt(() => problemIssues(members));
    if (issues) put(error, "issues", issues);
  }
  return error;
}

/** Marks a failed call as an upstream error, which a handler logs and hides. */
export function markUpstream(error: CommonError): RemoteError {
  error.fromUpstream = true;
  return error;
}
