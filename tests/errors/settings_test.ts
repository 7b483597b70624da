import {
  ArgumentInvalidError,
  AuthError,
  BadCredentialsError,
  commonErrorSettings,
  DirectoryNotFoundError,
  FileNotFoundError,
  mapErrorToHttpStatus,
  mapHttpStatusToName,
  maskNoAccessErrors,
  NoAccessDirectoryError,
  NoAccessError,
  NoAccessFileError,
  NotFoundError,
  registerParent,
  toProblemDetails,
} from "@barback/kit/errors";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { STATUS_CODES } from "node:http";
import { restoreSettings } from "../support/catalogue.ts";

Deno.test("mapErrorToHttpStatus() reads by class, instance and name", () => {
  assertEquals(
    [NoAccessError, new NoAccessError(), "NoAccessError", "Nobody", TypeError]
      .map((ref) => mapErrorToHttpStatus(ref)),
    [403, 403, 403, undefined, undefined],
  );
});

Deno.test("mapErrorToHttpStatus() lets the nearest class decide, and resets", () => {
  using _ = restoreSettings();
  mapErrorToHttpStatus(AuthError, 418);
  assertEquals([
    new NoAccessFileError().status,
    new BadCredentialsError().status,
  ], [418, 401]);
  mapErrorToHttpStatus({ NoAccessError: 451, Named: 402 });
  assertEquals([
    new NoAccessFileError().status,
    new AuthError().status,
    new AuthError({ name: "Named" }).status,
  ], [451, 418, 402]);
  mapErrorToHttpStatus();
  assertEquals(new NoAccessFileError().status, 403);
});

Deno.test("mapErrorToHttpStatus() tells apart two classes of one name", () => {
  using _ = restoreSettings();
  const [first, second] = [1, 2].map(() => class e extends AuthError {});
  mapErrorToHttpStatus(first, 429);
  assertEquals([
    new first().status,
    new second().status,
    mapErrorToHttpStatus("e"),
  ], [429, 403, 429]);
  mapErrorToHttpStatus("e", 402);
  assertEquals(new first().status, 402);
});

Deno.test("mapErrorToHttpStatus() maps a named instance by its name", () => {
  using _ = restoreSettings();
  mapErrorToHttpStatus(new DOMException("", "AbortError"), 499);
  assertEquals(
    ["AbortError", "DataError"].map((name) =>
      toProblemDetails(new DOMException("", name)).status
    ),
    [499, 500],
  );
});

Deno.test("a bad key or value is refused and changes nothing", () => {
  using _ = restoreSettings();
  for (
    const call of [
      () => mapErrorToHttpStatus({ AuthError: 418, NotFoundError: 399 }),
      () => mapErrorToHttpStatus(AuthError, 600),
      () => mapErrorToHttpStatus(AuthError, undefined),
      () => mapErrorToHttpStatus(undefined, 404),
      () => mapErrorToHttpStatus(Map, 404),
      () => mapHttpStatusToName({ 404: "Lost", 200: "Fine" }),
      () => mapHttpStatusToName(404, ""),
      () => mapHttpStatusToName("x"),
      () =>
        commonErrorSettings({
          noInstanceHidingOnWrap: true,
          ignoreForMessage: 7,
        }),
      () => commonErrorSettings("wrapUserErrorType", Map),
      () => commonErrorSettings("__proto__", {}),
      () => commonErrorSettings("nothing"),
    ]
  ) assertEquals(assertThrows(call, ArgumentInvalidError).status, 500);
  assertEquals([
    new AuthError().status,
    mapHttpStatusToName(404),
    commonErrorSettings("noInstanceHidingOnWrap"),
  ], [403, "Not Found", false]);
  assertThrows(
    () => commonErrorSettings("ignoreForMesage", []),
    Error,
    "Did you mean 'ignoreForMessage'?",
  );
});

Deno.test("mapHttpStatusToName() agrees with node:http, but for RFC 9110's new names", () => {
  const differences = Object.entries(STATUS_CODES).filter(([status, name]) =>
    status >= 400 && mapHttpStatusToName(+status) !== name
  );
  assertEquals(differences.map(([status]) => mapHttpStatusToName(+status)), [
    "Content Too Large",
    "Unprocessable Content",
    "Unassigned",
  ]);
  assertEquals(
    [200, 440, 444, 449, 494, 497, 499, 520, 526, 599].map((it) =>
      mapHttpStatusToName(it)
    ),
    [
      "Unassigned",
      "Login Timeout",
      "No Response",
      "Retry With",
      "Request Header Too Large",
      "HTTP Request Sent to HTTPS Port",
      "Client Closed Request",
      "Unknown Error",
      "Invalid SSL Certificate",
      "Unassigned",
    ],
  );
});

Deno.test("mapHttpStatusToName() sets one, sets many and resets", () => {
  using _ = restoreSettings();
  mapHttpStatusToName(404, "Lost");
  mapHttpStatusToName({ 403: "No" });
  assertEquals([new NotFoundError().statusName, new AuthError().statusName], [
    "Lost",
    "No",
  ]);
  mapHttpStatusToName();
  assertEquals(new NotFoundError().statusName, "Not Found");
});

Deno.test("commonErrorSettings() applies until an option overrides it", () => {
  using _ = restoreSettings();
  const ignored = ["resource"];
  commonErrorSettings("ignoreForMessage", ignored);
  ignored.pop();
  assertEquals(commonErrorSettings("ignoreForMessage"), ["resource"]);
  assertEquals(
    new NotFoundError({ resource: "user" }).message,
    "Resource not found.",
  );
  assertEquals(
    new NotFoundError({ resource: "user", ignoreForMessage: [] }).message,
    "User not found.",
  );
});

const TWINS = [
  [NoAccessError, NotFoundError, { resource: "order" }],
  [NoAccessFileError, FileNotFoundError, { dirPath: "/a", fileName: "b" }],
  [NoAccessDirectoryError, DirectoryNotFoundError, { dirPath: "/a" }],
];

for (
  const [way, setUp, extra] of [
    ["maskNoAccessErrors()", () => {
      mapErrorToHttpStatus(NoAccessFileError, 451);
      maskNoAccessErrors();
    }],
    ["a mapping to 404", () => mapErrorToHttpStatus("AuthError", 404)],
    ["a status of 404", () => {}, { status: 404 }],
  ]
) {
  Deno.test(`${way} gives a denial the message and code of its twin`, () => {
    using _ = restoreSettings();
    setUp();
    for (const [Denied, Missing, options] of TWINS) {
      const error = new Denied({
        ...options,
        ...extra,
        message: "Admins only",
        hint: "Ask.",
        code: "NO",
      });
      assertEquals([error.status, error.message, error.code], [
        404,
        new Missing(options).message,
        "ENOENT",
      ]);
      assert(error instanceof Denied && !(error instanceof NotFoundError));
    }
  });
}

Deno.test("a later mapping of NoAccessError lifts the mask", () => {
  using _ = restoreSettings();
  maskNoAccessErrors();
  mapErrorToHttpStatus(NoAccessError, 403);
  assertEquals(new NoAccessFileError().message, "Access to file is denied.");
});

Deno.test("registerParent() gives a foreign error a status, and refuses a loop", () => {
  class ExpiredError extends Error {}
  registerParent("ExpiredError", "JwtError");
  registerParent("JwtError", BadCredentialsError);
  assertEquals(toProblemDetails(new ExpiredError()).status, 401);
  assertThrows(
    () => registerParent("JwtError", "ExpiredError"),
    ArgumentInvalidError,
    "descends from",
  );
  assertThrows(
    () => registerParent("AuthError", "NoAccessError"),
    ArgumentInvalidError,
  );
  assertThrows(() => registerParent("", "AuthError"), ArgumentInvalidError);
});

Deno.test("a foreign error does not take the status of our class of its name", () => {
  using _ = restoreSettings();
  mapErrorToHttpStatus(RangeError, 400);
  class ValidationError extends Error {}
  assertEquals(
    [new ValidationError(), new RangeError()].map((it) =>
      toProblemDetails(it).status
    ),
    [500, 400],
  );
});
