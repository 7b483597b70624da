// A hidden value is also cut from each text that repeats it. But a library often
// repeats its explanation in a field that is not known. That field stays hidden,
// and these rules leave the explanation in the message.

import { isSql } from "./_row_values.ts";
import { holdsData, kindOfKey } from "./_safe_keys.ts";

/** Why a value is hidden. */
export type Reason =
  /** It is a header, a credential or a part of a request. */
  | "secret"
  /** Its key says that it is the app's data, such as a row. */
  | "data"
  /** Its key is not known. */
  | "unknown"
  /** It is in a field that is not known, under a key for a code or a name. */
  | "name";

/** Why the value under `key` is hidden, in an object that is hidden for `outer`. */
export function reasonUnder(outer: Reason, key: string): Reason {
  if (outer === "secret") return outer;
  // SOAP's explanation is in `Body.Fault`, and since 1.2 its code is in `Code.Value`.
  if (key === "Fault") return "unknown";
  if (outer === "name" && key === "Value") return outer;
  if (outer === "data" || holdsData(key)) return "data";
  // A `name` may be a person's.
  const isName = /^(error|reason|faultcode)$/.test(key) ||
    key !== "name" && kindOfKey(key) === "name";
  return isName ? "name" : "unknown";
}

const HOST_AND_PORT = /^(\[[\da-f:]+\]|[\w.-]+):\d{1,5}$/i;
/** As in `channel_not_found` and `soap-env:Client`. */
const IDENTIFIER = /^([\w-]+:(?=[A-Z]))?[A-Za-z_.]+$/;

// Not a literal: the parser would load Unicode's tables at every start.
const WORD =
  "^[(\"'`]?(\\p{L}[\\p{Ll}\\p{Lo}\\p{M}'’]{0,24}|\\p{Lu}{2,24})[)\"'`.,:;!?]{0,3}$";
/** What has a digit, and is no status, version or address. */
const NUMBERED = /^(?!\W?\d{1,3}(\.\d{1,3}){0,3}(:\d+)?\W?$)\D*\d/;
/** JSON, XML, a header's credentials, or a command with a flag. */
const NOT_PROSE = /^(\{|<\w+[ >]|<\?|\[[{"]|Bearer |Basic )|(^|\s)--?[a-z]/i;

/** Whether a text is at least two words, or three beside a number or a key. */
function isProse(text: string): boolean {
  if (NOT_PROSE.test(text) || isSql(text) && /['=]/.test(text)) return false;
  const parts = text.split(/\s+/, 100);
  const word = new RegExp(WORD, "u");
  const words = parts.filter((it) => word.test(it)).length;
  return words > (parts.some((it) => NUMBERED.test(it)) ? 2 : 1);
}

/** Whether a hidden text may stay in a message that repeats it. */
export function mayBeRepeated(text: string, reason: Reason): boolean {
  if (reason === "secret" || reason === "data") return false;
  return HOST_AND_PORT.test(text) || isProse(text) ||
    reason === "name" && IDENTIFIER.test(text);
}
