import { assertEquals } from "@std/assert";
import { folder } from "../support/files.ts";
import { CONFIG, deno } from "../support/process.ts";

const PROGRAM = `
import { matchError, resultOf } from "@barback/kit/client";
import { NotFoundError } from "@barback/kit/errors";
import { throws } from "@barback/kit/middleware";
import { Hono } from "hono";
import { hc } from "hono/client";

const app = new Hono().get("/", throws({ NotFoundError }), (c) => c.json({ left: 2 }, 409));
const { error } = await resultOf(hc<typeof app>("/").index.$get());
if (!error) throw new Error();

export const noStatus: string = matchError(error, {
  NotFoundError: ({ message }) => message,
  otherwise: ({ message }) => message,
}).trim();
export const noName: string = matchError(error, {
  409: ({ body }) => body.left.toFixed(),
  otherwise: () => "",
});
matchError(error, { 409: () => 1, NotFoundError: () => 2 }).toFixed();
`;

Deno.test("a missing case of the light matchError() is the only compile error", async () => {
  await using dir = await folder({ "main.ts": PROGRAM });
  const { stderr } = await deno(["check", ...CONFIG, dir.at("main.ts")]);
  assertEquals(
    stderr.split("[ERROR]").slice(1).map((it) =>
      /Property '(\w+)' is missing/.exec(it)?.[1] ?? it
    ),
    ["409", "NotFoundError", "otherwise"],
  );
});
