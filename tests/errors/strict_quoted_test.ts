// The input that a message quotes. tests/runtimes/current/refused_input.mjs has
// each runtime's own messages, and libraries.mjs there has real parsers.

import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { exec, execFileSync, execSync } from "node:child_process";
import { promisify } from "node:util";
import {
  assertExplains,
  expand,
  failure,
  messageOf,
  strictly,
} from "../support/redaction.ts";

Deno.test("strict shows a failed command's program and stderr, and nothing else of it", async () => {
  const fail = "sh -c 'echo PRIV out; echo Disk is full >&2; exit 2'";
  for (
    const command of [
      `${fail} \\\n  --pin PRIV`,
      `A=PRIV B='a PRIV' C="$(echo PRIV)" D=$(echo a PRIV) ${fail}`,
      `${fail} <<END\nPRIV\nEND`,
      `sh -c true\n# PRIV\n${fail}`,
    ]
  ) {
    for (
      const error of [
        assertThrows(() => execSync(command, { stdio: "pipe" })),
        assertThrows(() =>
          execSync(command, { stdio: "pipe", encoding: "utf8" })
        ),
        await assertRejects(() => promisify(exec)(command)),
        await new Promise((resolve) => exec(command, resolve)),
      ]
    ) {
      const wrapper = new Error(`No backup: ${error.message}`, {
        cause: error,
      });
      assertEquals(
        strictly(error).message,
        expand("Command failed: sh *\nDisk is full"),
      );
      assertExplains(strictly(wrapper), "Command failed: sh", "Disk is full");
    }
    const silent = assertThrows(() => execSync(command, { stdio: "ignore" }));
    assertExplains(strictly(silent), "Command failed: sh", '"status":2');
  }
});

Deno.test("strict shows a program whose path is long", () => {
  const program =
    "/usr/share/../lib/../local/../include/../src/../sbin/../../bin/sh";
  const error = assertThrows(() =>
    execSync(`${program} -c 'exit 1' PRIVATE-1`)
  );
  assertExplains(strictly(error), `Command failed: ${program} `);
});

Deno.test("strict cuts an argument that stderr repeats", () => {
  const command =
    `sh -c 'echo "Unknown $0 for $1" >&2; exit 1' --password PRIVATE-1`;
  assertExplains(
    strictly(assertThrows(() => execSync(command, { stdio: "pipe" }))),
    expand("Unknown --password for *"),
  );
});

Deno.test("strict hides the arguments of a command line that is given as the program", () => {
  for (const line of ["no-tool -u ada -pPRIV", "A=PRIVATE-1 no-tool"]) {
    const error = assertThrows(() => execFileSync(line));
    assertExplains(strictly(error), "no-tool", "ENOENT");
  }
});

Deno.test("strict hides a command's arguments in a message that stands alone", () => {
  for (
    const [text, expected] of [
      ["A=pw psql -W pw \\\n -h pw\nNo route", "psql *\nNo route"],
      ["psql -c 'a\npw'\nNo route", "psql *\nNo route"],
      ["$env:A='pw'; psql", "psql *"],
      ["./backup.sh\nNo route", "./backup.sh\nNo route"],
    ]
  ) {
    assertEquals(
      messageOf(`Command failed: ${text}`),
      expand(`Command failed: ${expected}`),
    );
  }
});

Deno.test("strict hides a private key in a message and in a path", () => {
  for (const kind of ["", "RSA ", "ENCRYPTED ", "OPENSSH "]) {
    const pem = (body) =>
      `-----BEGIN ${kind}PRIVATE KEY-----${body}-----END ${kind}PRIVATE KEY-----`;
    for (
      const body of ["\nMIIE/a+\nb==\n", "\\nMIIE/a+\\nb==\\n", " MIIE b== "]
    ) {
      const path = pem(body);
      const { message, fields } = strictly(failure({ path }, `open '${path}'`));
      assertEquals(
        [message, fields.path],
        [`open '${pem("*")}'`, pem("*")].map(expand),
      );
    }
    assertEquals(messageOf(`open ${btoa(pem("\nMIIE\n"))}`), expand("open *"));
  }
  assertEquals(
    messageOf("Cut short: -----BEGIN PRIVATE KEY-----\nMIIE"),
    expand("Cut short: -----BEGIN PRIVATE KEY-----*"),
  );
});

Deno.test("strict hides the excerpt at a caret, and keeps the reason and the position", () => {
  for (
    const [text, expected] of [
      ["Bad at 2:1:\n\npin: 12\r\n key: a\n^\n", "Bad at 2:1:\n*\n"],
      ["Bad at 2:1:\n\npin: 12\n\n^\n", "Bad at 2:1:\n*\n"],
      ["Bad (2:1)\n\n 1 | a: 1\n 2 | b\n-----^\n 3 | c: 2", "Bad (2:1)\n*"],
      [
        "Bad on line 1:\npin {{\n----^\nExpected }}",
        "Bad on line 1:\n*\nExpected }}",
      ],
    ]
  ) assertEquals(messageOf(text).replace("\n\n", "\n"), expand(expected));
});

Deno.test("strict hides the input in other refusals, and keeps what is no input", () => {
  for (
    const expected of [
      "* is not a legal HTTP header value",
      "Bad config near password: *, api_key: *",
      "Unresolved alias (the anchor must be set before the alias): *",
      "unidentified alias * (2:9)",
      "Cannot create property 'a' on string *",
    ]
  ) {
    assertEquals(
      messageOf(expected.replaceAll("*", '"ada"')),
      expand(expected),
    );
  }
  for (
    const text of [
      "Must be a string. Received undefined",
      "Must be a string. Received an instance of Object",
      "Cannot convert undefined to a BigInt",
      "Invalid URL: 'undefined/users'",
      '"undefined" is not valid JSON',
      "Needs version\n^4.8",
    ]
  ) assertEquals(messageOf(text), text);
});
