// Which hidden values are cut from a message that repeats them. Real libraries'
// errors are in tests/runtimes/current/libraries.mjs.

import { assertEquals } from "@std/assert";
import { expand, failure, strictly } from "../support/redaction.ts";

const CUT = expand("Refused: *");
const messageWith = (fields, text, options) =>
  strictly(failure(fields, `Refused: ${text}`), options).message;

Deno.test("strict leaves prose and an address in a message, and hides the unknown field that holds them", () => {
  for (
    const text of [
      "caller lacks permission users.read",
      "550 5.1.1 Mailbox does not exist",
      "421 4.7.0 Try later",
      "Bad login",
      "Deadline exceeded after 0.101s,LB pick: 0.002s,remote_addr=10.0.0.7:443",
      "אין הרשאה",
      "Access Denied",
      "Accès refusé à l’entrée",
      "connect ECONNREFUSED 10.0.0.7:5432",
      "update failed for 3 of 12 shards",
      "127.0.0.1:38161",
      "kafka-0.kafka.svc:9092",
      "[fe80::1]:9092",
    ]
  ) {
    for (const remark of [text, [{ deep: text }], JSON.stringify({ text })]) {
      const { message, fields } = strictly(failure({ remark }, text));
      assertEquals(messageWith({ remark }, text), `Refused: ${text}`);
      assertEquals(message, text);
      if (remark !== text) {
        assertEquals(JSON.stringify(fields).includes(text), false);
      }
    }
    assertEquals(strictly(failure({ remark: text })).fields, {
      remark: "[Redacted]",
    });
  }
});

Deno.test("strict scrubs the prose that it leaves, like any message", () => {
  const remark =
    "no login for password=hunter2 at https://h/a?b=c with my-shop-key";
  assertEquals(
    messageWith({ remark, headers: { "x-shop": "my-shop-key" } }, remark),
    expand("Refused: no login for password=* at https://h/a?b=* with *"),
  );
});

Deno.test("strict cuts any other value of an unknown field", () => {
  for (
    const remark of [
      "123e4567-e89b-12d3-a456-426614174000",
      "4111111111111111",
      4111111111111111,
      "4111 1111 1111 1111",
      "Visa card 4111 1111 1111 1111",
      "DE89 3704 0044 0532 0130 00",
      "correct-horse-battery",
      "hunterhunter",
      "admin:hunter2",
      "ada@example.com",
      "Bearer abcdefghij",
      "login --user ada --pass hunter",
      "deploy staging s3cr3t",
      '{"note": "dear old diary of mine"}',
      "<note>dear old diary of mine</note>",
      "SELECT name FROM users WHERE name = 'ada'",
    ]
  ) assertEquals(messageWith({ remark }, remark), CUT, remark);
});

Deno.test("strict cuts prose and an address that are a header, a credential, a row or a request's body", () => {
  for (const text of ["correct horse battery staple", "admin:1234"]) {
    const config = { method: "post", url: "/a" };
    for (
      const fields of [
        { config: { ...config, headers: { "x-note": text } } },
        { config: { ...config, data: { message: text } } },
        { config: { ...config, auth: { username: "a", password: text } } },
        { context: { headers: { "x-note": text } } },
        { metadata: new Map([["x-note", text]]) },
        { metadata: { internalRepr: new Map([["x-note", [text]]]) } },
        { context: { dbPassword: text } },
        { passphrase: text },
        { body: JSON.stringify({ note: text }) },
        { requestBodyValues: { note: text } },
        { request: { variables: { note: text } } },
        { sql: "insert into a values ($1)", parameters: [text] },
        { bindings: [text] },
        { row: { note: text } },
        { fields: { note: text } },
        { keyValue: { note: text } },
        { args: [text] },
        { command: text },
        { stdout: text },
        // One secret place is enough.
        { remark: text, cause: failure({ token: text }) },
      ]
    ) assertEquals(messageWith(fields, text), CUT, JSON.stringify(fields));

    const redact = (key) => key === "diary" || undefined;
    for (const fields of [{ diary: text }, { context: { diary: text } }]) {
      assertEquals(messageWith(fields, text), `Refused: ${text}`);
      assertEquals(messageWith(fields, text, { redact }), CUT);
    }
  }
});

Deno.test("strict leaves an error's code in a message, wherever the error keeps it", () => {
  const inFault = (Fault) => ({ root: { Envelope: { Body: { Fault } } } });
  for (
    const [fields, text] of [
      [{ result: { error: "channel_not_found" } }, "channel_not_found"],
      [inFault({ faultcode: "SOAP-ENV:Client" }), "SOAP-ENV:Client"],
      [inFault({ Code: { Value: "soap:Sender" } }), "soap:Sender"],
    ]
  ) assertEquals(messageWith(fields, text), `Refused: ${text}`);
  assertEquals(messageWith({ grant: { code: "a1B2c3D4" } }, "a1B2c3D4"), CUT);
  assertEquals(messageWith({ user: { name: "Lovelace" } }, "Lovelace"), CUT);
});

Deno.test("strict shows a status, an error number and a position, and no other number", () => {
  const shown = {
    responseCode: 550,
    errcode: 2067,
    errorNumber: 2627,
    reason_code: 135,
    httpStatus: 403,
    lineNumber: 3,
  };
  assertEquals(strictly(failure(shown)).fields, shown);
  for (
    const key of [
      "otpCode",
      "pinCode",
      "zipCode",
      "authCode",
      "number",
      "account",
    ]
  ) {
    assertEquals(strictly(failure({ [key]: 482913 })).fields, {
      [key]: "[Redacted]",
    });
  }
  assertEquals(strictly(failure({ responseCode: "a1B2" })).fields, {
    responseCode: "[Redacted]",
  });
});
