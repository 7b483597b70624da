import type { ServerFormat } from "../../base/types.ts";
import { mustBe } from "../../base/_rules.ts";
import {
  givenClasses,
  type ReviveOptions,
} from "../../catalogue/_given_classes.ts";
import { refuse } from "../../catalogue/_refuse.ts";
import { DEFAULT_TIMEOUT } from "../read/_body.ts";
import {
  checkResponse,
  clientFormatRule,
  readFailure,
} from "./_read_failure.ts";
import type { FormatOption, RemoteError } from "./types.ts";

/** The options of {@linkcode errorFromResponse}. */
export interface ErrorFromResponseOptions extends ReviveOptions, FormatOption {
  /**
   * How long to wait for the body, in milliseconds.
   *
   * @default {2000}
   */
  timeout?: number | undefined;
}

const NAME = "errorFromResponse";

/**
 * Turns a failed `Response` into an error of the matching class. It reads
 * problem details, `{ error }`, plain text, or else the status alone.
 *
 * The response's own status always wins. At most 1 MiB of the body is read, and
 * it is kept as `error.data.body`. `Retry-After` becomes `retryAfter`. The error
 * is marked `fromUpstream`, so a handler logs it and hides its message.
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
 *
 * @throws {ArgumentInvalidError} If the response is a 2xx, or an option is
 * wrong.
 */
export async function errorFromResponse(
  response: Response,
  options: Omit<ErrorFromResponseOptions, "format"> & {
    format?: FormatOption["format"] | ServerFormat;
  } = {},
): Promise<RemoteError> {
  const { timeout = DEFAULT_TIMEOUT, ...reviveOptions } = options;
  const classes = givenClasses(NAME, reviveOptions, {
    format: clientFormatRule(),
  });
  if (!(timeout >= 0 && timeout < 2 ** 31)) {
    refuse(NAME, "timeout", mustBe("a number of milliseconds", timeout));
  }
  checkResponse(NAME, response);
  if (response.ok) {
    refuse(
      NAME,
      "response",
      `has the status ${response.status}, which is no failure`,
      "Check `response.ok` first.",
    );
  }

  return await readFailure(response, classes, {
    timeout,
    format: options.format,
  });
}
