import errors, {
  AuthError,
  type AuthErrorOptions,
  type CommonError,
  commonErrorSettings,
  deserializeError,
  httpError,
  mapErrorToHttpStatus,
  NotFoundError,
  registry,
  rethrowIf,
  TooManyRequestsError,
  UpstreamServerError,
  ValidationError,
  wrapError,
} from "@barback/kit/errors";
import { expect } from "./expect.js";

const missing = new NotFoundError({ resource: "user", hint: "Check the id." });
expect(missing.resource).is<string>(true);
expect(missing.status).is<number>(true);
expect(new TooManyRequestsError({ retryAfter: 3 }).retryAfter).is<
  number | Date | undefined
>(true);
expect(new UpstreamServerError("Down", "billing").failingService).is<
  string | undefined
>(true);
new NotFoundError("No such user", { id: 7 }, missing);
new ValidationError({ issues: [{ message: "Bad", path: ["a", { key: 0 }] }] });
export const all: CommonError[] = [
  missing,
  new AuthError(),
  httpError(429, "Slow", { retryAfter: 1 }),
];

// @ts-expect-error: a misspelt option
new NotFoundError({ resorce: "user" });
// @ts-expect-error: a misspelt option beside a right one
new NotFoundError({ hint: "Look.", resorce: "user" });
// @ts-expect-error: another class's option
new NotFoundError({ retryAfter: 1 });
// @ts-expect-error: an option of the wrong type
new NotFoundError({ resource: 7 });
// @ts-expect-error: another class's field
missing.retryAfter;

class PlainError extends AuthError {}
class QuotaError extends AuthError<AuthErrorOptions & { limit: number }> {
  static override typeName = "QuotaError";
  static override status = 429;
  declare readonly limit: number;
}
class ExportError extends AuthError {
  constructor(options: AuthErrorOptions = {}) {
    super(options, { action: "exporting" });
  }
}
new PlainError({ action: "updating" });
expect(new QuotaError({ limit: 1 }).limit).is<number>(true);
// @ts-expect-error: the subclass demands its limit
new QuotaError({ action: "updating" });
mapErrorToHttpStatus(QuotaError, 402);
commonErrorSettings("wrapUserErrorType", PlainError);
// @ts-expect-error: no such setting
commonErrorSettings("quiet", true);

const revived = deserializeError({}, { classes: [QuotaError, ExportError] });
if (revived instanceof NotFoundError) expect(revived.resource).is<string>(true);
expect(wrapError(revived)[0]).is<CommonError>(true);
rethrowIf(revived, {
  instanceOf: [NotFoundError, TypeError],
  and: { statusGte: 500 },
});
// @ts-expect-error: no such test
rethrowIf(revived, { statusIz: 404 });

const registered = registry([
  "BadInput",
  "Range>TooLongError",
  "NotFound>Gone",
]);
expect<keyof typeof registered>("GoneError").is<
  "BadInputError" | "TooLongError" | "GoneError"
>(true);
expect(
  new registered.BadInputError("m", [1], missing).setProcessId(1).createdAt,
).is<number>(true);
expect(new registered.GoneError({ resource: "user" }).resource).is<string>(
  true,
);
mapErrorToHttpStatus(errors.BadInputError!, 400);
export class WorseInputError extends registered.BadInputError {}
// @ts-expect-error: its parent has no such option
new registered.BadInputError({ resource: "user" });
