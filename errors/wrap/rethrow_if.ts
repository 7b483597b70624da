import { peek } from "../../internal/attempt.ts";
import { isObject } from "../../internal/guards.ts";
import { A_BOOLEAN, type Rule } from "../base/_rules.ts";
import type { ErrorClass } from "../base/types.ts";
import { ownStatus } from "../response/_classify.ts";
import { checkOptions } from "../catalogue/_check_options.ts";
import { ExternalServiceError } from "../catalogue/external_service.ts";

/** One value, or a list of them. */
export type OneOrMany<T> = T | readonly T[];

/** The tests of {@linkcode rethrowIf}. The error is thrown if any test passes. */
export interface RethrowTests {
  /** The `code` is one of these. */
  codeIs?: OneOrMany<string | number> | undefined;
  /** The `code` is none of these. */
  codeIsNot?: OneOrMany<string | number> | undefined;
  /** The error is an instance of one of these. */
  instanceOf?: OneOrMany<ErrorClass> | undefined;
  /** The error is an instance of none of these. */
  notInstanceOf?: OneOrMany<ErrorClass> | undefined;
  /** Another spelling of `notInstanceOf`. */
  instanceOfNot?: OneOrMany<ErrorClass> | undefined;
  /** The status is one of these. */
  statusIs?: OneOrMany<number> | undefined;
  /** There is a status, and it is none of these. */
  statusIsNot?: OneOrMany<number> | undefined;
  /** The status is greater than this. */
  statusGt?: number | undefined;
  /** The status is at least this. */
  statusGte?: number | undefined;
  /** The status is less than this. */
  statusLt?: number | undefined;
  /** The status is at most this. */
  statusLte?: number | undefined;
  /** The error is local (`true`) or remote (`false`). */
  isLocal?: boolean | undefined;
  /** A further set of tests, of which one must also pass. */
  and?: RethrowTests | undefined;
}

function each(expected: string, ...types: string[]): Rule {
  return [
    `${expected}, or a list of them`,
    (value) => [value].flat().every((it) => types.includes(typeof it)),
  ];
}

const CODES = /* @__PURE__ */ each("a code", "string", "number");
const CLASSES = /* @__PURE__ */ each("a class", "function");
const STATUSES = /* @__PURE__ */ each("a number", "number");
const A_NUMBER: Rule = ["a number", (value) => Number.isFinite(value)];

const RULES: Record<keyof RethrowTests, Rule> = {
  codeIs: CODES,
  codeIsNot: CODES,
  instanceOf: CLASSES,
  notInstanceOf: CLASSES,
  instanceOfNot: CLASSES,
  statusIs: STATUSES,
  statusIsNot: STATUSES,
  statusGt: A_NUMBER,
  statusGte: A_NUMBER,
  statusLt: A_NUMBER,
  statusLte: A_NUMBER,
  isLocal: A_BOOLEAN,
  and: ["a set of tests", isObject],
};

function passes(error: unknown, tests: RethrowTests): boolean {
  const given = peek(error, "status");
  // With no status this is NaN, which fails every comparison.
  const status = typeof given === "number" ? given : ownStatus(error) ?? NaN;
  const isLocal = !(error instanceof ExternalServiceError) &&
    peek(error, "isLocal") !== false;
  const among = (list: unknown, value: unknown): boolean | undefined =>
    list === undefined ? list : ([list].flat() as unknown[]).includes(value);
  const isA = (list: OneOrMany<ErrorClass> | undefined): boolean | undefined =>
    list && [list].flat().some((type) => error instanceof type);

  const any = among(tests.codeIs, peek(error, "code")) ||
    among(tests.codeIsNot, peek(error, "code")) === false ||
    isA(tests.instanceOf) ||
    isA(tests.notInstanceOf) === false ||
    isA(tests.instanceOfNot) === false ||
    among(tests.statusIs, status) ||
    among(tests.statusIsNot, status) === false && !Number.isNaN(status) ||
    status > (tests.statusGt ?? NaN) || status >= (tests.statusGte ?? NaN) ||
    status < (tests.statusLt ?? NaN) || status <= (tests.statusLte ?? NaN) ||
    tests.isLocal === isLocal;
  return any && (!tests.and || passes(error, tests.and));
}

/**
 * Throws `error` if any of the tests passes, and otherwise returns it.
 * `undefined` is always returned.
 *
 * @throws {unknown} `error` itself, if a test passes.
 * @throws {ArgumentInvalidError} If a test is unknown or invalid. Its `cause` is `error`.
 *
 * @example
 * ```ts
 * import { NotFoundError, rethrowIf } from "@barback/kit/errors";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * const error = new NotFoundError();
 * assertEquals(rethrowIf(error, { statusGte: 500 }), error);
 * assertThrows(() => rethrowIf(error, { codeIs: "ENOENT" }), NotFoundError);
 * ```
 */
export function rethrowIf<T>(error: T, tests: RethrowTests = {}): T {
  try {
    for (
      let set: RethrowTests | undefined = tests;
      set !== undefined;
      set = set.and
    ) {
      checkOptions("rethrowIf", set, RULES);
    }
  } catch (refusal) {
    // The error that was being handled is not lost.
    throw Object.assign(refusal as Error, { cause: error });
  }
  if (error !== undefined && passes(error, tests)) throw error;
  return error;
}
