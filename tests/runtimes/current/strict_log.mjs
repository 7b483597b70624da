// Tests both halves of the strict log. Every secret starts with PRIV. `SHOW=1` prints the entries.

import assert from "node:assert/strict";
import process from "node:process";
import test from "node:test";
import {
  errorResponse,
  serializeError,
  toErrorResponse,
  wrapError,
} from "@barback/kit";
import { captureLog, failureOf } from "./loopback.mjs";

function assertExplains(entry, phrases) {
  if (process.env.SHOW) console.log(entry);
  assert.doesNotMatch(entry, /PRIV(?!ATE KEY)/);
  assert.ok(phrases.length > 0);
  for (const phrase of phrases) {
    assert.ok(entry.includes(phrase), `${phrase} in ${entry}`);
  }
}

/** Adds a test for each `[call, ...phrases]`: the call fails, and its entry has the phrases and no secret. */
export function testEntries(calls) {
  for (const [name, [call, ...phrases]] of Object.entries(calls)) {
    test(`the strict log explains a failure of ${name}, without its secrets`, async (t) => {
      const log = captureLog(t);
      const error = await failureOf(Promise.resolve().then(call));
      const [deep] = wrapError(
        new Error(`Order failed: ${error.message}`, { cause: error }),
        { status: 500 },
      );
      for (const thrown of [error, deep]) {
        await toErrorResponse(thrown, { headers: {} });
        assertExplains(log.pop(), phrases);
        await errorResponse(thrown, { headers: {} }, { strict: true });
        assertExplains(log.pop(), phrases);
        assertExplains(
          JSON.stringify(serializeError(thrown, { strict: true })),
          phrases,
        );
      }
    });
  }
}
