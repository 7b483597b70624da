import * as errors from "@barback/kit/errors";
import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import { CLASSES } from "../support/catalogue.ts";

const call = {
  endpointType: "function",
  packageName: "pkg",
  endpointName: "foo",
};

/** For each class: its parent, its status, and [options, message] pairs. */
const CATALOGUE = {
  CommonError: ["Error", 500, [{}, "An error has occurred."]],
  ArgumentInvalidError: [
    "CommonError",
    400,
    [{}, "Command argument is invalid."],
    [
      {
        ...call,
        argumentName: "bar",
        argumentType: "string",
        argumentValue: 100,
      },
      "Function 'pkg#foo()' argument 'bar' type 'string' with value '100' is invalid.",
    ],
    [{ endpointName: "foo" }, "Command 'foo()' argument is invalid."],
    [{ packageName: "pkg" }, "Command in package 'pkg' argument is invalid."],
    [
      { argumentValue: null, issue: "is odd" },
      "Command argument with value 'null' is odd.",
    ],
  ],
  ArgumentMissingError: [
    "ArgumentInvalidError",
    400,
    [{}, "Command argument is missing or empty."],
    [{ argumentValue: undefined }, "Command argument is 'undefined'."],
    [{ argumentValue: null }, "Command argument is 'null'."],
    [{ argumentValue: "" }, "Command argument is the empty string ('')."],
    [{ argumentValue: [] }, "Command argument is an empty array ('[]')."],
    [{ argumentValue: {} }, "Command argument is an empty object ('{}')."],
    [
      { argumentValue: Object.create(null) },
      "Command argument is an empty object ('{}').",
    ],
    [
      { argumentValue: 0 },
      "Command argument with value '0' is missing or empty.",
    ],
    [
      { argumentValue: [1] },
      "Command argument with value '[1]' is missing or empty.",
    ],
    [
      { argumentValue: "", issue: "is blank" },
      "Command argument with value '' is blank.",
    ],
    [
      { argumentValue: "", ignoreForMessage: [] },
      "Command argument with value '' is the empty string ('').",
    ],
    [
      { argumentValue: "", ignoreForMessage: "all" },
      "Command argument is missing or empty.",
    ],
  ],
  ArgumentOutOfRangeError: ["ArgumentInvalidError", 400, [
    {},
    "Command argument is out of range.",
  ], [
    { min: "C", maxBoundary: "D" },
    "Command argument is out of range. Value must be greater than or equal to 'C' and less than 'D'.",
  ], [
    { minBoundary: 0, max: 9 },
    "Command argument is out of range. Value must be greater than '0' and less than or equal to '9'.",
  ], [
    { min: 1, minBoundary: 0, max: 2, maxBoundary: 3 },
    "Command argument is out of range. Value must be greater than or equal to '1' and less than or equal to '2'.",
  ], [
    { min: 1, ignoreForMessage: ["boundary"] },
    "Command argument is out of range.",
  ]],
  ArgumentTypeError: ["ArgumentInvalidError", 400, [
    {},
    "Command argument is wrong type.",
  ], [
    { argumentValue: 4 },
    "Command argument with value '4' is wrong type. Received type 'number'.",
  ], [
    { receivedType: "Map" },
    "Command argument is wrong type. Received type 'Map'.",
  ], [
    { argumentValue: 4, ignoreForMessage: "all" },
    "Command argument is wrong type.",
  ]],
  AuthError: ["CommonError", 403, [{}, "Action is not authorized."], [{
    action: "updating",
    target: "orders table",
  }, "Updating the orders table is not authorized."], [{
    target: "orders table",
  }, "Accessing the orders table is not authorized."]],
  AuthenticationRequiredError: ["AuthError", 401, [
    {},
    "Action requires authentication.",
  ]],
  AuthorizationConditionsNotMetError: ["AuthError", 403, [
    {},
    "While generally authorized, current conditions prevent this action.",
  ], [
    { action: "export data", issue: "user is over quota" },
    "While generally authorized to export data, user is over quota.",
  ]],
  BadCredentialsError: ["AuthError", 401, [{}, "Authentication failed."], [{
    action: "decoding",
    method: "SSL cert",
    issue: "certificate not signed",
  }, "Decoding of SSL cert failed; certificate not signed."]],
  OperationNotPermittedError: ["AuthError", 403, [
    {},
    "Action is not permitted.",
  ], [
    { target: "orders table" },
    "Accessing the orders table is not permitted.",
  ]],
  NoAccessError: ["AuthError", 403, [{}, "Access to resource is denied."]],
  NoAccessDirectoryError: ["NoAccessError", 403, [
    {},
    "Access to directory is denied.",
  ], [{ dirPath: "/a" }, "Access to directory '/a' is denied."]],
  NoAccessFileError: [
    "NoAccessError",
    403,
    [{}, "Access to file is denied."],
    [{ fileName: "b" }, "Access to file 'b' is denied."],
    [{ dirPath: "/a", fileName: "b" }, "Access to file '/a/b' is denied."],
    [{ dirPath: "/a" }, "Access to file in directory '/a' is denied."],
  ],
  NotFoundError: ["CommonError", 404, [{}, "Resource not found."], [{
    resource: "user",
  }, "User not found."]],
  DirectoryNotFoundError: ["NotFoundError", 404, [{}, "Directory not found."], [
    { dirPath: "/a" },
    "Directory '/a' not found.",
  ]],
  FileNotFoundError: [
    "NotFoundError",
    404,
    [{}, "File not found."],
    [{ dirPath: "/a", fileName: "b" }, "File '/a/b' not found."],
    [{ dirPath: "/a/", fileName: "/b" }, "File '/a/b' not found."],
    [{ dirPath: "/", fileName: "b" }, "File '/b' not found."],
    [{ dirPath: "C:\\a", fileName: "b" }, "File 'C:\\a\\b' not found."],
    [{ dirPath: "C:/a", fileName: "b" }, "File 'C:/a/b' not found."],
    [{ dirPath: "/a" }, "File in directory '/a' not found."],
    ...["fileName", "dirPath", "resource"].map((
      name,
    ) => [
      { dirPath: "/a", fileName: "b", ignoreForMessage: [name] },
      "File not found.",
    ]),
  ],
  DatabaseError: ["CommonError", 500, [
    {},
    "There was an error in the database.",
  ], [
    { action: "syncing", target: "user database", issue: "socket closed" },
    "There was an error syncing the user database; socket closed.",
  ], [{ isLocal: false }, "There was an error in the remote database."]],
  RollbackError: ["DatabaseError", 500, [
    {},
    "There was a rollback error in the database.",
  ]],
  TransactionError: [
    "DatabaseError",
    500,
    [{}, "There was a transaction error in the database."],
    [
      { target: "user database", issue: "socket closed" },
      "There was a transaction error on the user database; socket closed.",
    ],
    [{ action: "closing" }, "There was an error closing the transaction."],
    [
      { action: "closing", errorType: "a deadlock" },
      "There was a deadlock closing the transaction.",
    ],
    [
      { action: "closing", target: "user database" },
      "There was an error closing the transaction on the user database.",
    ],
  ],
  ConstraintViolationError: [
    "DatabaseError",
    409,
    [{}, "Constraint violated."],
    ...["foreign key", "foreign key constraint"].map((
      constraintType,
    ) => [
      {
        constraintType,
        entityType: "user",
        fieldAndValues: ["org", ["email", "a@b.c"]],
      },
      "Foreign key constraint on fields <org,email(a@b.c)> on entity type 'user' violated.",
    ]),
  ],
  UniqueConstraintViolationError: ["ConstraintViolationError", 409, [
    {},
    "Unique constraint violated.",
  ]],
  ExternalServiceError: [
    "CommonError",
    502,
    [{}, "There was an error with a remote service."],
    [
      { service: "Foo API" },
      "There was an error with the Foo API remote service.",
    ],
    [{ issue: "is not responding" }, "The remote service is not responding."],
    [
      { service: "Foo API", issue: "is not responding" },
      "The remote service Foo API is not responding.",
    ],
  ],
  ConnectionError: [
    "ExternalServiceError",
    502,
    [{}, "Connection has experienced an unknown error."],
    [
      { target: "to host 'a'", issue: "is blocked" },
      "Connection to host 'a' is blocked.",
    ],
    [
      { target: "host 'a'", issue: "is blocked" },
      "Connection to host 'a' is blocked.",
    ],
    [{ code: "ECONNRESET" }, "Connection has been reset."],
    [{ cause: { code: "ECONNREFUSED" } }, "Connection has been refused."],
    [
      { cause: { code: "ECONNREFUSED" }, noHoistCode: true },
      "Connection has experienced an unknown error.",
    ],
    [{ code: "constructor" }, "Connection has experienced an unknown error."],
    [
      { code: "ENOTFOUND", target: "host 'a'" },
      "Connection to host 'a' has failed; the host was not found.",
    ],
  ],
  UnavailableError: [
    "ExternalServiceError",
    503,
    [{}, "The target resource is currently unavailable."],
    ...["after 12:00", "12:00"].map((
      expectedTime,
    ) => [
      { target: "user DB", issue: "offline", expectedTime },
      "The user DB is offline; try again after 12:00.",
    ]),
  ],
  NotImplementedError: ["CommonError", 501, [
    {},
    "Action not currently implemented.",
  ], [{ target: "/a" }, "'/a' is not currently implemented."]],
  NotSupportedError: ["CommonError", 501, [
    {},
    "The target does not currently support a requested feature.",
  ], [
    { target: "f()", missingFeature: "YAML" },
    "'f()' does not currently support YAML.",
  ]],
  SystemError: ["CommonError", 500, [
    {},
    "The process has experienced a system error.",
  ]],
  TimeoutError: ["CommonError", 504, [{}, "The process has timed out."], [{
    isLocal: false,
  }, "The remote process has timed out."]],
  IoError: ["CommonError", 500, [
    {},
    "There was an IO error accessing the resource.",
  ], [
    { action: "reading", target: "serial port", issue: "socket closed" },
    "There was an IO error reading the serial port; socket closed.",
  ]],
  EndOfStreamError: ["IoError", 500, [
    {},
    "There was an end-of-stream error reading the stream.",
  ]],
  FileLoadError: [
    "IoError",
    500,
    [{}, "There was an error loading the file."],
    [
      { dirPath: "/a", fileName: "b", issue: "bad syntax" },
      "There was an error loading the file '/a/b'; bad syntax.",
    ],
  ],
  BadRequestError: ["CommonError", 400, [{}, "Bad Request"]],
  UnauthorizedError: ["CommonError", 401, [{}, "Unauthorized"]],
  ForbiddenError: ["CommonError", 403, [{}, "Forbidden"]],
  InternalServerError: ["CommonError", 500, [{}, "Internal Server Error"]],
  UpstreamServerError: ["CommonError", 500, [{}, "Internal Server Error"]],
  ConflictError: ["CommonError", 409, [{}, "Conflict"]],
  TooManyRequestsError: ["CommonError", 429, [{}, "Too Many Requests"]],
  ValidationError: ["CommonError", 422, [{}, "Validation failed."], [{
    issues: [{ message: "Bad" }, {
      message: "Short",
      path: ["a", 0, { key: "b" }],
    }],
  }, "Validation failed; Bad; a.0.b: Short."], [{
    issues: Array(3).fill({ message: "Bad" }),
  }, "Validation failed; Bad; Bad; Bad."], [{
    issues: Array(4).fill({ message: "Bad" }),
  }, "Validation failed; Bad; Bad; Bad; and 1 more."]],
};

Deno.test("the table covers the whole catalogue", () => {
  assertEquals(CLASSES.map(([name]) => name), Object.keys(CATALOGUE).sort());
});

for (const [name, [parent, status, ...messages]] of Object.entries(CATALOGUE)) {
  const Class = errors[name];

  Deno.test(`${name} has its parent, name, status and stack`, () => {
    const error = new Class({ hint: "Line one.\nLine two." });
    assertStrictEquals(Object.getPrototypeOf(Class), errors[parent] ?? Error);
    assertEquals([error.name, error.status, error.statusCode], [
      name,
      status,
      status,
    ]);
    assertEquals([error.isClientError, error.isServerError], [
      status < 500,
      status >= 500,
    ]);
    assertEquals(
      error.expose,
      status < 500 || status === 501 || status === 503 ||
        name.endsWith("ServerError"),
    );
    const header = `${name}: ${error.message}\n`;
    assert(error.stack.startsWith(header), error.stack);
    assert(
      error.stack.slice(header.length).split("\n")[0].includes(import.meta.url),
      error.stack,
    );
  });

  Deno.test(`${name} builds its messages`, () => {
    assertEquals(new Class().message, messages[0][1]);
    for (const [options, message] of messages) {
      assertEquals(new Class(Object.freeze(options)).message, message);
    }
  });
}

Deno.test("a given resource replaces the path, and a list with 'all' hides every parameter", () => {
  const options = { dirPath: "/srv", fileName: "a", resource: "the report" };
  assertEquals(
    [
      "FileNotFoundError",
      "DirectoryNotFoundError",
      "NoAccessFileError",
      "NoAccessDirectoryError",
      "FileLoadError",
    ]
      .map((name) => new errors[name](options).message),
    [
      ...Array(2).fill("The report not found."),
      ...Array(2).fill("Access to the report is denied."),
      "There was an error loading the report.",
    ],
  );
  assertEquals(
    new errors.ArgumentInvalidError({
      argumentValue: "pw",
      ignoreForMessage: ["all"],
    }).message,
    "Command argument is invalid.",
  );
});

Deno.test("the types know which classes are not exposed", async () => {
  const source = await Deno.readTextFile(
    new URL("../../errors/define/define_error_types.ts", import.meta.url),
  );
  const [listed] = /type HiddenClassName[^;]*/.exec(source);
  assertEquals(
    listed.match(/\w+Error/g).sort(),
    CLASSES.map(([, Class]) => new Class()).filter((it) => !it.expose).map((
      it,
    ) => it.name).sort(),
  );
});
