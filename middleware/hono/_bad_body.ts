// Hono lets a parser's own error out of `c.req.json()` and `c.req.formData()`.
// This file recognises such an error afterwards, by parsing the body again, so a
// valid request pays nothing. A body that was read past Hono is gone by then.

import type { Context } from "./_hono_types.ts";
import { isLibraryError, show } from "../../errors/internal.ts";
import { BadRequestError } from "../../errors/mod.ts";
import { peek, peekText } from "../../internal/attempt.ts";
import { parseCallSite } from "../../internal/call_site.ts";

/** The promises that Hono keeps. 4.8 keeps the JSON, and later versions its text. */
type BodyCache = Partial<
  Record<"text" | "json" | "formData" | "arrayBuffer" | "blob", unknown>
>;

const PENDING = Symbol("pending");
const NOT_A_FORM = "The body is not a well-formed form.";
/** What each runtime says of a form that it cannot parse. */
const ABOUT_A_FORM = /form.?data|multipart|boundary|MIME type/i;
const NOT_JSON = "The body is not JSON.";

/** A promise's value or reason if it has settled. A slow body is not waited for. */
function settled(promise: unknown): Promise<unknown> {
  return Promise.race([promise, PENDING]).catch((reason) => reason);
}

/** Whether two errors have the same message, and were made at the same place in the code. */
function isSameThrow(one: unknown, other: unknown): boolean {
  const describe = (error: unknown): string =>
    JSON.stringify([
      peek(error, "message"),
      parseCallSite(peek(error, "stack"), show(error)),
    ]);
  return describe(one) === describe(other);
}

function isAboutForm(thrown: unknown): boolean {
  return peek(thrown, "name") === "TypeError" &&
    ABOUT_A_FORM.test(peekText(thrown, "message"));
}

/** Whether the body fails as a form in the same way. Hono may have kept it as text, and middleware may have read a clone. */
async function failsAsForm(c: Context, thrown: unknown): Promise<boolean> {
  const { raw, bodyCache } = c.req;
  const { text, arrayBuffer, blob }: BodyCache = bodyCache;
  const kept = text ?? arrayBuffer ?? blob;
  const type = raw.headers.get("content-type") ?? "";
  // Any body that is no form fails with the same message, an upstream's too.
  if (!/^multipart\//i.test(type)) return false;
  let body: Request | Response;
  if (kept) {
    const content = await settled(kept);
    if (content === PENDING) return false;
    body = new Response(content as BodyInit, {
      headers: { "content-type": type },
    });
  } else if (!raw.bodyUsed) body = raw.clone();
  else return false;
  const again = await body.formData().then(() => undefined, (reason) => reason);
  return peek(again, "message") === peek(thrown, "message");
}

async function badBodyMessage(
  c: Context,
  thrown: unknown,
): Promise<string | undefined> {
  const { text, json, formData, arrayBuffer, blob }: BodyCache =
    c.req.bodyCache;
  if (json && await settled(json) === thrown) return NOT_JSON;
  if (formData && await settled(formData) === thrown) return NOT_A_FORM;
  if (isAboutForm(thrown)) {
    return await failsAsForm(c, thrown) ? NOT_A_FORM : undefined;
  }
  if (peek(thrown, "name") !== "SyntaxError") return undefined;
  // Hono 4 makes the text from the bytes, where those were read first.
  const kept = text ?? arrayBuffer ?? blob;
  if (!kept || await settled(kept) === PENDING) return undefined;
  // The app's own JSON.parse may fail with the same message, but not at Hono's line.
  const again = await c.req.json().then(() => undefined, (reason) => reason);
  if (!again || !isSameThrow(thrown, again)) return undefined;
  return await c.req.text() === ""
    ? "The body is not JSON: it is empty."
    : NOT_JSON;
}

/** The 400 for a body parser's error. Most errors are ruled out with no promise. */
export function badBodyError(
  c: Context,
  thrown: unknown,
): Promise<Error | undefined> | undefined {
  if (isLibraryError(thrown)) return undefined;
  const hasCache = Object.keys(c.req.bodyCache).length > 0;
  if (!hasCache && !isAboutForm(thrown)) return undefined;
  return badBodyMessage(c, thrown).then(
    (message) =>
      message ? new BadRequestError({ message, cause: thrown }) : undefined,
    () => undefined,
  );
}
