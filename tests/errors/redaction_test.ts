import * as errors from "@barback/kit/errors";
import { assert, assertEquals, assertInstanceOf } from "@std/assert";
import net from "node:net";
import { PassThrough } from "node:stream";
import { assertExplains } from "../support/redaction.ts";
import ofOrms from "./fixtures/orm_errors.json" with { type: "json" };

const { CommonError, deserializeError, serializeError } = errors;
const dataOf = (data, options) =>
  serializeError(new CommonError({ data }), options).fields.data;

Deno.test("serializeError() hides the secrets in a URL, and nothing else of it", () => {
  for (
    const [text, expected = text] of [
      [
        "postgres://app:hunter2@db:5432/x",
        "postgres://app:[Redacted]@db:5432/x",
      ],
      ["redis://:p@ss@cache?who=a@b", "redis://:[Redacted]@b"],
      ["mysql://a@b:p/ss@db/x", "mysql://a@b:[Redacted]@db/x"],
      [
        'GET "/x?page=2&api_key=K&b=1": 404',
        'GET "/x?page=2&api_key=[Redacted]&b=1": 404',
      ],
      ["/cb#access_token=T", "/cb#access_token=[Redacted]"],
      [
        "/x?api%5Fkey=K&X-Amz-Signature=S",
        "/x?api%5Fkey=[Redacted]&X-Amz-Signature=[Redacted]",
      ],
      ["/x?next=/y?token=T", "/x?next=/y?token=[Redacted]"],
      ["/x?max_tokens=100&token="],
      ["at http://localhost:8000/node_modules/@scope/a.js:1:2"],
      ["http://[::1]:80/@a and mailto:a@example.com"],
    ]
  ) assertEquals(dataOf(text), expected);

  const url = "https://a:PRIVATE@host/?token=PRIVATE";
  const error = new CommonError({
    message: url,
    cause: new Error(url),
    data: { [url]: new URL(url) },
  });
  for (const copy of [serializeError(error), error, serializeError(url)]) {
    assertExplains(copy, "https://a:[Redacted]@host/?token=[Redacted]");
  }
  assertExplains(
    dataOf(`${" ".repeat(31_985)}https://a:PRIVATE@host`),
    "https://a:",
  );
  assertEquals(dataOf(url, { redact: [] }), url);
});

Deno.test("serializeError() keeps a count of tokens, and no other secret number", () => {
  const counts = { tokenCount: 812, maxTokens: 4096, prompt_tokens: 3 };
  assertEquals(dataOf(counts), counts);
  const secrets = {
    password: 123456,
    token: 123456,
    tokens: ["a"],
    maxTokens: "a",
    secretTokens: 1,
  };
  assertEquals(
    new Set(Object.values(dataOf(secrets))),
    new Set(["[Redacted]"]),
  );
});

Deno.test("redact takes a function, which may leave a key to the default", () => {
  const redact = (key) =>
    key === "boom" ? null.no : { ssn: true, tokenType: false }[key];
  assertEquals(
    dataOf({
      ssn: 1,
      tokenType: "a",
      token: "a",
      boom: 1,
      url: "/?ssn=1&key=2",
    }, { redact }),
    {
      ssn: "[Redacted]",
      tokenType: "a",
      token: "[Redacted]",
      boom: "[Redacted]",
      url: "/?ssn=[Redacted]&key=[Redacted]",
    },
  );
});

Deno.test("serializeError() honours a foreign error's toJSON()", () => {
  const withToJSON = (toJSON) =>
    Object.assign(
      new (class extends Error {
        toJSON() {
          return toJSON(this);
        }
      })("m"),
      { kept: 1, body: 2 },
    );
  for (
    const [toJSON, fields] of [
      [({ kept, message }) => ({ kept, message, token: "a" }), {
        kept: 1,
        token: "[Redacted]",
      }],
      [() => "text", {}],
      [() => null.no, {}],
      [(error) => serializeError(error), { kept: 1, body: 2 }],
    ]
  ) assertEquals(serializeError(withToJSON(toJSON)).fields, fields);
});

Deno.test("serializeError() names a stream or a socket", () => {
  assertEquals(
    dataOf([
      new net.Socket(),
      new PassThrough(),
      new ReadableStream(),
      new WritableStream(),
    ]),
    ["[Socket]", "[PassThrough]", "[ReadableStream]", "[WritableStream]"],
  );
});

Deno.test("deserializeError() gives a cloned error its class, and does not expose it", () => {
  const original = new errors.NotFoundError({
    resource: "user",
    cause: new errors.TimeoutError(),
  });
  const error = deserializeError(structuredClone(original));
  assertEquals(
    [
      error.constructor,
      error.cause.constructor,
      error.status,
      error.message,
      error.stack,
      error.expose,
    ],
    [
      errors.NotFoundError,
      errors.TimeoutError,
      404,
      original.message,
      original.stack,
      false,
    ],
  );
  const plain = structuredClone(new Error("NotFoundError: no"));
  assert(deserializeError(plain) === plain);
});

Deno.test("deserializeError() revives the members of another serializer's AggregateError", () => {
  const error = deserializeError({
    name: "AggregateError",
    message: "",
    errors: [{ name: "TypeError", message: "a" }, 7],
  });
  assertInstanceOf(error.errors[0], TypeError);
  assertEquals([error.errors[1], Object.keys(error)], [7, []]);
});

Deno.test("serializeError() hides the secrets in a body of JSON or of a form", () => {
  const scrubbed = (data) =>
    serializeError(Object.assign(new Error(), { data })).fields.data;
  const body = (secret) => ({
    user: "ada",
    password: secret('a"\\'),
    maxTokens: 7,
    credentials: secret({ a: ["}"] }),
    pinSecret: secret(12),
    last: true,
  });
  const [whole, hidden] = [body((it) => it), body(() => "[Redacted]")];
  for (
    const write of [
      (it) => JSON.stringify(it),
      (it) => `Sent ${JSON.stringify(it, null, 2)} twice`,
      (it) => JSON.stringify({ payload: JSON.stringify(it) }),
    ]
  ) assertEquals(scrubbed(write(whole)), write(hidden));
  assertEquals(scrubbed('{"token":"cut sho'), '{"token":"[Redacted]"');
  assertEquals(
    scrubbed("client_secret=P&id=7"),
    "client_secret=[Redacted]&id=7",
  );
  for (
    const harmless of [
      "key=colour",
      'update a set password=$1, "token"=$2',
      '"token": is required',
    ]
  ) {
    assertEquals(scrubbed(harmless), harmless);
  }
});

Deno.test("serializeError() hides the arguments of a Redis command, and keeps its name", () => {
  for (const [name, recorded] of Object.entries(ofOrms.ioredis)) {
    const error = Object.assign(new Error(), recorded);
    assertEquals(serializeError(error).fields.command, {
      name,
      args: "[Redacted]",
    });
    assertEquals(
      serializeError(error, { redact: [] }).fields.command,
      recorded.command,
    );
  }
});
