import { attempt, peek } from "../../internal/attempt.ts";
import { isObject, isString } from "../../internal/guards.ts";
import { put } from "../../internal/properties.ts";
import { mustBe } from "../../internal/rules.ts";
import { show } from "../../internal/show.ts";
import type { ErrorClass } from "../../internal/types.ts";
import { isErrorStatus, statusName } from "../base/_status_names.ts";
import { traitsOf } from "../base/_traits.ts";
import {
  catalogueClass,
  knownClass,
  registeredClass,
} from "../catalogue/_class_by_name.ts";
import { classForStatus } from "../catalogue/_class_for_status.ts";
import {
  givenClasses,
  type ReviveOptions,
} from "../catalogue/_given_classes.ts";
import { refuse } from "../catalogue/_refuse.ts";
import { statusOf } from "../catalogue/_status_of.ts";
import { CommonError } from "../catalogue/common_error.ts";
import { ExternalServiceError } from "../catalogue/external_service.ts";
import type { ValidationIssue } from "../catalogue/validation.ts";
import { readBody } from "./_read_body.ts";

/** The options of {@linkcode errorFromResponse}. */
export interface ErrorFromResponseOptions extends ReviveOptions {
  /** How long to wait for the body, in milliseconds. Default: 2,000. */
  timeout?: number | undefined;
}

const NAME = "errorFromResponse";

/** Whether a class that the body names can be believed beside the status. */
function fits(type: ErrorClass, status: number): boolean {
  // A denial never admits to a 404.
  if (!type.typeName || status === 404 && traitsOf(type)?.disguise) {
    return false;
  }
  const usual = statusOf(type) ?? 500;
  // The server may have mapped a class that the client knows only by name.
  const unplaced = usual === 500 && !catalogueClass(type.typeName);
  return unplaced || type.typeName === "CommonError" ||
    usual < 500 === status < 500;
}

function retryAfterOf(header: string | null): number | Date | undefined {
  if (!header) return undefined;
  if (/^\d+$/.test(header)) return Number(header);
  const date = new Date(header);
  return /^[a-z]{3}/i.test(header) && +date > 0 ? date : undefined;
}

/** The `errors` of problem details, as the issues that they were made from. */
function issuesOf(errors: unknown): ValidationIssue[] | undefined {
  if (!Array.isArray(errors)) return undefined;
  return errors.filter((it) => isString(peek(it, "detail"))).map(
    ({ detail, pointer }) => {
      const text = !isString(pointer)
        ? ""
        : pointer.startsWith("#")
        ? attempt(() => decodeURIComponent(pointer)) ?? pointer
        : pointer;
      const steps = text.split("/").slice(1);
      return {
        message: detail,
        path: steps.map((it) => it.replace(/~1/g, "/").replace(/~0/g, "~")),
      };
    },
  );
}

/** The message in a body. A page of HTML has none: it is no sentence. */
function messageOf(
  body: unknown,
  text: string,
  response: Response,
): string | undefined {
  const error = peek(body, "error");
  const isPlainText = body === undefined &&
    /^text\/plain/i.test(response.headers.get("content-type") ?? "") &&
    !/^\s*[<{[]/.test(text);
  return [
    peek(body, "detail"),
    peek(error, "message"),
    peek(body, "message"),
    error,
    peek(body, "title"),
    isPlainText && show(text.trim()),
  ].find((it): it is string => isString(it) && it !== "");
}

/**
 * Turns a failed `Response` into an error of the matching class. It reads
 * problem details, `{ error }`, plain text, or else the status alone.
 *
 * The response's own status always wins. At most 1 MiB of the body is read, and
 * it is kept as `error.data.body`. `Retry-After` becomes `retryAfter`.
 *
 * @example
 * ```ts
 * import { errorFromResponse, NotFoundError } from "@barback/kit/errors";
 * import { assertEquals, assertInstanceOf } from "@std/assert";
 *
 * const response = Response.json({ error: "No such user" }, { status: 404 });
 * const error = await errorFromResponse(response);
 * assertInstanceOf(error, NotFoundError);
 * assertEquals(error.message, "No such user");
 * ```
 */
export async function errorFromResponse(
  response: Response,
  options: ErrorFromResponseOptions = {},
): Promise<CommonError> {
  const { timeout = 2000, ...reviveOptions } = options;
  const classes = givenClasses(NAME, reviveOptions);
  if (!(timeout >= 0 && timeout < 2 ** 31)) {
    refuse(NAME, "timeout", mustBe("a number of milliseconds", timeout));
  }
  if (typeof peek(peek(response, "headers"), "get") !== "function") {
    refuse(
      NAME,
      "response",
      mustBe("a Response", response),
      "Await the fetch first.",
    );
  }
  if (response.ok) {
    refuse(
      NAME,
      "response",
      `has the status ${response.status}, which is no failure`,
      "Check `response.ok` first.",
    );
  }

  const { status } = response;
  const text = await readBody(response, timeout);
  const body: unknown = attempt(() => JSON.parse(text));
  const data = {
    url: response.url,
    status,
    body: isObject(body) ? body : text,
  };
  if (!isErrorStatus(status)) {
    // A redirect that was not followed, or the network error of `Response.error()`.
    return new ExternalServiceError({
      issue: `answered with status ${status}`,
      data,
    });
  }

  const name = peek(body, "name");
  const named = isString(name)
    ? classes?.get(name) ?? catalogueClass(name) ?? registeredClass(name)
    : undefined;
  const type = named && fits(named, status) ? named : classForStatus(status);
  const error: CommonError = Reflect.construct(CommonError, [{
    message: messageOf(body, text, response) ?? statusName(status),
    status,
    data,
  }], type);

  if (
    isString(name) && !named && !knownClass(name) &&
    /^\w{1,100}Error$/.test(name)
  ) {
    error.name = name;
  }
  const code = peek(body, "code") ?? peek(peek(body, "error"), "code");
  if (isString(code) || typeof code === "number") error.code = code;
  const retryAfter = retryAfterOf(response.headers.get("retry-after"));
  if (retryAfter !== undefined) put(error, "retryAfter", retryAfter);
  const issues = traitsOf(type)?.issues && issuesOf(peek(body, "errors"));
  if (issues) put(error, "issues", issues);
  return error;
}
