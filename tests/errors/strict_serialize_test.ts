import {
  DatabaseError,
  deserializeError,
  serializeError,
} from "@barback/kit/errors";
import { PGlite } from "@electric-sql/pglite";
import { assert, assertEquals, assertMatch } from "@std/assert";
import {
  assertExplains,
  expand,
  failure,
  messageOf,
  strictly,
} from "../support/redaction.ts";

Deno.test("strict hides the secrets of a URL, and keeps numbers, UUIDs and names", () => {
  for (
    const [text, expected = text] of [
      ["https://ghp0TOKEN@host/a", "https://*@host/a"],
      ["https://TOKEN:x-oauth-basic@host/a", "https://*@host/a"],
      ["mysql://app:p/ss@db:3306/shop", "mysql://*@db:3306/shop"],
      [
        "https://h/services/T0A1B2C3D/XXXXXXXXXXXXXXXXXXXXXXXX",
        "https://h/services/*/*",
      ],
      ["https://h/bot1234:AAHdqTcv/sendMessage", "https://h/*/sendMessage"],
      [
        "https://h/users/ada%40example.com?page=2&q=#state=a",
        "https://h/users/*?page=*&q=#state=*",
      ],
      ["Cannot POST /hooks/9f86d081884c7d65", "Cannot POST /hooks/*"],
      ["https://h/v1beta/payment_intents/12345678901234567890/oauth2"],
      ["(https://h/orders/123e4567-e89b-12d3-a456-426614174000)."],
      ["https://h/models/gemini-2.0-flash:generateContent"],
      ["file:///srv/node_modules/.pnpm/a1b2c3d4e5/a.js"],
    ]
  ) assertEquals(messageOf(text), expand(expected));
});

Deno.test("strict hides credentials in plain text", () => {
  for (
    const [text, expected = text] of [
      ["host=db password='a b' user=app", "host=db password=* user=app"],
      [
        "Server=a;Pwd={a;b};AccountKey=c==;Db=d",
        "Server=a;Pwd=*;AccountKey=*;Db=d",
      ],
      ["Wrong: Bearer a1B2c3D4e5, sk_live_a1B2c3D4e5", "Wrong: Bearer *, *"],
      [
        "Command failed: psql -W pw\nNo route",
        "Command failed: psql *\nNo route",
      ],
      ["Basic authentication failed for password=$1"],
    ]
  ) assertEquals(messageOf(text), expand(expected));
});

Deno.test("strict hides a field that it does not know, and keeps its names", () => {
  const { fields } = strictly(failure({
    code: "E_SHOP",
    attempts: 3,
    isFatal: true,
    pin: 1234,
    shopKey: "abc",
    row: { name: "Ada", code: 7 },
    rawHeaders: ["X-Shop", "abc", "Content-Type", "text/plain"],
    meta: { table: "users", args: ["abc"] },
  }));
  assertEquals(fields, {
    code: "E_SHOP",
    attempts: 3,
    isFatal: true,
    pin: "[Redacted]",
    shopKey: "[Redacted]",
    row: { name: "[Redacted]", code: "[Redacted]" },
    rawHeaders: { "X-Shop": "[Redacted]", "Content-Type": "text/plain" },
    meta: { table: "users", args: "[Redacted]" },
  });
  assertEquals(strictly({ message: "No", shopKey: "abc" }).cause, {
    message: "No",
    shopKey: "[Redacted]",
  });
});

Deno.test("strict keeps the app's own data, and a field that redact asks for", () => {
  const data = { orderId: "order-1", token: "abc" };
  for (
    const error of [
      new DatabaseError({ data }),
      Object.assign(new Error(), { data }),
    ]
  ) {
    assertEquals(strictly(error).fields.data, {
      orderId: "order-1",
      token: "[Redacted]",
    });
  }
  const redact = (key) => key === "orderId" ? false : undefined;
  assertEquals(strictly(failure(data), { redact }).fields, {
    orderId: "order-1",
    token: "[Redacted]",
  });
});

Deno.test("strict hides a hidden value of eight characters wherever the error repeats it", () => {
  const secret = 'PRIVATE "a"/b';
  const config = {
    method: "post",
    url: "https://api.example.com/a",
    headers: {
      cookie: "a=PRIVATE1; b=2",
      authorization: `Basic ${btoa("a:PRIVATE2")}`,
    },
    data: JSON.stringify({
      note: secret,
      short: "seven77",
      host: "api.example.com",
    }),
  };
  const repeats = [
    secret,
    encodeURIComponent(secret),
    JSON.stringify(secret),
    "PRIVATE1 PRIVATE2",
  ].join(" ");
  const inner = failure({ config, cause: new Error(secret) });
  const serialized = strictly(
    new Error(`${repeats} seven77 api.example.com`, { cause: inner }),
  );
  assertExplains(serialized, "POST", "https://api.example.com/a", "cookie");
  assertEquals(
    serialized.message,
    expand('* * "*" * * seven77 api.example.com'),
  );
  assertMatch(serialized.stack, /strict_serialize_test/);
});

Deno.test("strict shows 1,000 characters of an upstream's body, and cuts no secret in two", () => {
  const bodyOf = (data) =>
    strictly(failure({
      config: { url: "/a", headers: { "x-shop": "PRIVATE123" } },
      response: { status: 500, headers: {}, data },
    })).fields.response.body;
  assertEquals(bodyOf("a".repeat(1000)), "a".repeat(1000));
  assertEquals(
    bodyOf(`${"a".repeat(995)}PRIVATE123`),
    `${"a".repeat(995)}[Reda...`,
  );
  assertEquals(
    bodyOf({ error: "No", token: "a" }),
    '{"error":"No","token":"[Redacted]"}',
  );
  // That of body-parser is the request's.
  assertEquals(
    strictly(failure({ status: 400, body: "abc" })).fields.body,
    "[Redacted]",
  );
});

Deno.test("strict shows the body of a response that has no status", () => {
  const { fields } = strictly(failure({
    code: 403,
    response: {
      headers: { "set-cookie": "sid=a1B2c3D4e5" },
      body: { errors: [{ message: "Sender not verified" }] },
    },
  }));
  assertEquals(fields, {
    code: 403,
    response: {
      headers: { "set-cookie": "[Redacted]" },
      body: '{"errors":[{"message":"Sender not verified"}]}',
    },
  });
});

Deno.test("strict hides the row values of PostgreSQL, and keeps the names and the SQL", async () => {
  const db = new PGlite();
  await db.exec(
    "create table users (email text unique, age int check (age > 0))",
  );
  const insert = "insert into users values ($1, $2)";
  const hostile = "PRIV) already exists.\nPRIV";
  await db.query(insert, [hostile, 1]);
  for (
    const [values, kept] of [
      [[hostile, 1], /users_email_key.*Key \(email\)/],
      [["PRIV", -4242], /users_age_check/],
      [["a", "PRIV"], /invalid input syntax for type integer/],
    ]
  ) {
    const error = await db.query(insert, values).catch((it) => it);
    const { stack: _, ...serialized } = strictly(error);
    const text = JSON.stringify(serialized);
    assert(!/PRIV|4242/.test(text) && text.includes(insert), text);
    assertMatch(text, kept);
  }
  await db.close();
});

Deno.test("strict hides the row values in the messages of other databases", () => {
  for (
    const expected of [
      "Duplicate entry '*' for key 'email'",
      "insert into `users` (`email`) values ('*') - Duplicate entry '*' for key 'email'",
      "sql: insert into users values(?) - parameters:[*]",
      "E11000 duplicate key error collection: a.users index: email_1 dup key: { email: * }",
      'age: Cast to Number failed for value "*" (type string) at path "age", role: `*` is not a valid enum value',
      "Duplicate entry '*' for key 'a.b' (errno 1062): Sql: \"insert into a values (:vtg1, '*')\", BindVars: {*}",
      "syntax error at position 35 near '*'",
      "syntax error at or near \"'*'\"",
      '"pin" with value "*" fails to match the required pattern',
      "Raw query failed. Code: `23505`. Message: `Key (email)=(*) already exists.`",
    ]
  ) assertEquals(messageOf(expected.replaceAll("*", "ada")), expand(expected));
  const prisma = (email, age) =>
    `Invalid \`prisma.user.create()\` invocation:\n\n{\n  data: {\n    email: ${email},\n    age: ${age},\n+   name: String\n  }\n}\n\nArgument \`name\` is missing.`;
  assertEquals(messageOf(prisma('"ada"', 7)), expand(prisma("*", "*")));
});

Deno.test("strict gives format 1, and a field that cannot be read costs no other", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const error = deserializeError(
    JSON.stringify(
      strictly(failure({ code: "A", proxy, meta: proxy, config: proxy })),
    ),
  );
  assertEquals([error.constructor, error.code, error.meta], [
    TypeError,
    "A",
    "[Unreadable]",
  ]);
});

Deno.test("strict keeps the frames after a huge message", () => {
  assertMatch(
    strictly(new Error("a ".repeat(1e6))).stack,
    /\.\.\.\n +at .*strict_serialize_test/,
  );
});

for (const strict of [true, false]) {
  Deno.test(`with strict ${strict}, a SuppressedError keeps both of its errors`, () => {
    let thrown;
    try {
      using _ = { [Symbol.dispose]: () => null.close() };
      throw new DatabaseError();
    } catch (error) {
      thrown = error;
    }
    const revived = deserializeError(
      JSON.stringify(serializeError(thrown, { strict })),
    );
    assertEquals(
      [revived, revived.error, revived.suppressed].map((it) => it.constructor),
      [SuppressedError, TypeError, DatabaseError],
    );
  });

  Deno.test(`with strict ${strict}, what is left out is not read`, () => {
    let reads = 0;
    const endless = (item) => ({
      entries() {},
      *[Symbol.iterator]() {
        while (++reads < 1e7) yield item();
      },
    });
    const data = {
      bytes: new Uint8Array(1001),
      buffer: new ArrayBuffer(2),
      blob: new Blob(["abc"]),
      map: { ...endless(() => [`${reads}`, 1]), get() {} },
    };
    const { map: _, ...binary } =
      serializeError(new DatabaseError({ data }), { strict }).fields.data;
    assertEquals(binary, {
      bytes: "[Uint8Array, 1001 bytes]",
      buffer: "[ArrayBuffer, 2 bytes]",
      blob: "[Blob, 3 bytes]",
    });
    assert(reads < 200_000);
  });
}

Deno.test("without strict, a typed array of up to 1,000 bytes is still a list", () => {
  const data = new Uint8Array(1000);
  assertEquals(serializeError(new DatabaseError({ data })).fields.data, [
    ...data,
  ]);
});
