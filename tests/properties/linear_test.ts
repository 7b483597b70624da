// Inputs of some megabytes, built to make a parser backtrack. A linear parser
// is through them at once, and a quadratic one would never let the suite end.

import { registry, serializeError } from "@barback/kit/errors";
import { catchErrors } from "@barback/kit/middleware";
import { assertEquals } from "@std/assert";
import { hostileValues } from "../support/hostile.ts";

const many = (text) => text.repeat(4_000_000 / text.length);

Deno.test("the stack parser gets through any junk before the frame", () => {
  const { LongError } = registry("Long");
  for (
    const junk of [
      " ",
      " (",
      ":1",
      ":",
      "@",
      "1",
      "eval at ",
      "\n",
      "at async ",
    ].map(many)
  ) {
    for (
      const stack of [
        `E\n    at ${junk}x\n    at f (a.js:3:4)`,
        `f@${junk}x\nf@a.js:3:4`,
      ]
    ) {
      assertEquals(Object.assign(new LongError(), { stack }).lineNumber, 3);
    }
  }
});

Deno.test("the Accept parser gets through any junk before the type", async () => {
  const handler = catchErrors(() => Promise.reject({ status: 400 }), {
    format: "negotiate",
  });
  for (const junk of [" ", ",", ";", "a/b;q=0.", "q=", '"', "a, "].map(many)) {
    const request = new Request("http://localhost/", {
      headers: { accept: `x${junk}x,application/problem+json` },
    });
    assertEquals(
      (await handler(request)).headers.get("content-type"),
      "application/problem+json",
    );
  }
});

Deno.test("redaction gets through any junk after a URL", () => {
  for (
    const junk of [
      "://",
      "://a:",
      "://a:b/",
      "://a:1",
      ":",
      "a",
      "?a=",
      "?a",
      "?key=?",
      "&",
      '"a":',
      '"token":[',
      '"token":"\\',
      "\nparams: \n    at (",
    ].map(many)
  ) {
    const { message } = serializeError(
      new Error(`a://b:c@d ?token=e ${junk} @=`),
    );
    assertEquals(message.slice(0, 37), "a://b:[Redacted]@d ?token=[Redacted] ");
  }
});

Deno.test("strict redaction gets through any junk, and any hostile value", () => {
  for (
    const junk of [
      "a://a:",
      "select ' from ",
      "key='",
      "Key (a)=(",
      ": `",
      "\n    at a:1:2",
      "a://b?a=1&",
      "Command failed: ",
      'Command failed: "\\',
      "Command failed: $(",
      "\n 1 | a",
      "\n\n-",
      "\n^ ",
      "valid URL ",
      "Cannot convert ",
      "-----BEGIN PRIVATE KEY-----",
      "Error in line 1: '",
      "two words ",
      "body",
    ].map(many)
  ) {
    const fields = { url: junk, remark: junk, [junk.slice(0, 1e5)]: 1 };
    const error = Object.assign(new Error(`a://b@c ${junk}`), fields);
    const { message } = serializeError(error, { strict: true });
    assertEquals(message.slice(0, 16), "a://[Redacted]@c");
  }
  for (const junk of ["a ", "'", '"\\', "$(", "a=", "\n"].map(many)) {
    const error = Object.assign(new Error(`Command failed: a ${junk}b`), {
      stderr: junk.slice(1e6),
    });
    const { message } = serializeError(error, { strict: true });
    assertEquals(message.slice(0, 17), "Command failed: a");
  }
  for (const value of hostileValues()) {
    const fields = {
      value,
      stderr: value,
      meta: value,
      config: value,
      extensions: value,
    };
    const error = Object.assign(new Error("Kept"), fields);
    assertEquals(serializeError(error, { strict: true }).message, "Kept");
    assertEquals(serializeError(value, { strict: true }).formatVersion, 1);
  }
});
