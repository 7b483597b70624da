// The secrets of a URL: its credentials, the tokens in its path, and its query's values.

import { attempt } from "../../../internal/attempt.ts";
import type { HiddenValues } from "./_hidden_values.ts";
import { REDACTED } from "../_redaction.ts";

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** What a name in a path is made of. Random text seldom fits. */
const NAME_PARTS = [
  /^\w{0,3}$/,
  /^\d{4}$/,
  /^v\d[a-z\d]{1,7}$/,
  /^[A-Z]{1,6}$/,
  /^[a-z]{2,6}\d{1,3}$/,
  /^[A-Z]?[a-z]{2,15}([A-Z][a-z]{1,15}){0,5}([A-Z]{2,4})?$/,
];

/** Whether a text may be a token: it is long, and is no number, UUID or name. */
export function looksLikeToken(text: string): boolean {
  if (text.length < 8 || text === REDACTED) return false;
  // Punctuation may follow a URL, and an extension a number.
  const stem = text.replace(/(\.[a-z]{1,4})?[).,:;]{0,3}$/, "");
  if (/^\d+$/.test(stem) || UUID.test(stem)) return false;
  const parts = text.replace(/^[@$]/, "").split(/[-_.,:;(){}[\]]/);
  return !parts.every((part) => NAME_PARTS.some((it) => it.test(part)));
}

function decoded(text: string): string {
  return attempt(() => decodeURIComponent(text)) ?? text;
}

function hide(encoded: string, hidden: HiddenValues): string {
  hidden.add(encoded);
  hidden.add(decoded(encoded));
  return REDACTED;
}

/** A user's name may be the token itself, as in `https://TOKEN@host`. */
function hideUserInfo(userInfo: string, hidden: HiddenValues): string {
  const [user = "", ...password] = userInfo.split(":");
  if (password.length === 0 || looksLikeToken(user)) hide(user, hidden);
  return hide(password.join(":"), hidden);
}

function hideTokensInPath(path: string, hidden: HiddenValues): string {
  return path.split("/").map((segment) => {
    if (!looksLikeToken(decoded(segment))) return segment;
    // Telegram writes `bot<id>:<token>`.
    segment.split(":").filter(looksLikeToken).forEach((it) => hide(it, hidden));
    return hide(segment, hidden);
  }).join("/");
}

/** A query, a fragment or a form with its names, and without its values. */
export function hideParameters(text: string, hidden: HiddenValues): string {
  return text.replace(/[^?&#]+/g, (pair) => {
    const [, name, value] = /^([^=]{1,60})=([^=].*)?$/s.exec(pair) ?? [];
    if (name === undefined) {
      return looksLikeToken(pair) ? hide(pair, hidden) : pair;
    }
    if (!value) return pair;
    hidden.add(decoded(value.replaceAll("+", " ")));
    return `${name}=${hide(value, hidden)}`;
  });
}

/** A password may hold a `/`, unless what stands before that is a port. */
const URL_PARTS =
  /^(?:([^/?#]*:\/\/)(?:([^/?#]*|[^:/?#]*:(?!\d+[/?#])[^@]{1,256})@)?([^/?#]*))?([^?#]*)(.*)$/s;

/** A URL, or a path with its query, without its secrets. */
export function hideInUrl(url: string, hidden: HiddenValues): string {
  const [, scheme = "", userInfo, host = "", path = "", query = ""] = URL_PARTS
    .exec(url)!;
  if (scheme === "file://") return url;
  for (const name of [host, host.replace(/:\d+$/, ""), scheme + host]) {
    hidden.keep(name);
  }
  return [
    scheme,
    userInfo ? `${hideUserInfo(userInfo, hidden)}@` : "",
    host,
    hideTokensInPath(path, hidden),
    hideParameters(query, hidden),
  ].join("");
}
