// The secrets that `strict` finds inside a string, besides those of `_scrub.ts`.

import { hideCommands } from "./_commands.ts";
import type { HiddenValues } from "./_hidden_values.ts";
import { hideRefusedInput } from "./_refused_input.ts";
import { hideRowValues } from "./_row_values.ts";
import { REDACTED } from "../_redaction.ts";
import { startOfFrames } from "../hide_secrets/_scrub.ts";
import { hideInUrl, looksLikeToken } from "./_urls.ts";

/** A URL, or the path after a method. */
const URL_IN_TEXT =
  /(\b(?:GET|HEAD|POST|PUT|PATCH|DELETE) "?(?=\/)|\b(?=[a-z][a-z\d+.-]{0,30}:\/\/))([^\s"<>`\\]*[^\s"'<>`\\])/g;

/** `password=…` as in a connection string, or `password: '…'`. `$1` and `?` are SQL's placeholders. */
const ASSIGNMENT =
  /((?:passw[a-z]{0,4}|pwd|secret|token|key|signature)(?: ?= ?|: (?='))|(?:password|secret|api.?key): (?="))(?![$?]\d{0,5}(?![^\s,;)])|\[Redacted\])('(?:[^'\\]|\\.){0,999}'|"[^"]{0,999}"|\{[^}]{0,999}\}|[^\s;&"']+)/gi;

/** The credentials of an `Authorization` header, a JWT, a PEM file in base64, or a key with its vendor's prefix. */
const CREDENTIAL =
  /(\b(?:Bearer|Basic) (?!\w+=")|\b(?=eyJ[\w-]{8,}\.|LS0tLS1CRUdJTi|(?:sk|rk|whsec|gh[opsu]|github_pat|glpat|xox[a-z])[-_]))([\w.~+/-]+=*)/g;

function hideAssignments(text: string, hidden: HiddenValues): string {
  return text.replace(ASSIGNMENT, (_, lead: string, value: string) => {
    hidden.add(value.replace(/^['"{]|['"}]$/g, ""));
    return lead + REDACTED;
  });
}

function hideCredentials(text: string, hidden: HiddenValues): string {
  return text.replace(CREDENTIAL, (whole, lead: string, value: string) => {
    if (!looksLikeToken(value)) return whole;
    hidden.add(value);
    return lead + REDACTED;
  });
}

function hideInUrls(text: string, hidden: HiddenValues): string {
  return text.replace(
    URL_IN_TEXT,
    (_, lead: string, url: string) => lead + hideInUrl(url, hidden),
  );
}

/** A text without its secrets, and without the values that are hidden elsewhere. It notes what it hides. */
export function scrubStrictly(text: string, hidden: HiddenValues): string {
  // The URLs of a stack's frames are those of source files.
  const frames = startOfFrames(text);
  let message = hideRowValues(text.slice(0, frames), hidden);
  message = hidden.removeFrom(message);
  message = hideRefusedInput(message, hidden);
  message = hideInUrls(message, hidden);
  message = hideAssignments(message, hidden);
  message = hideCredentials(message, hidden);
  message = hideCommands(message, hidden);
  return message + hidden.removeFrom(text.slice(frames));
}
