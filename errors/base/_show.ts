import { attempt } from "../../internal/attempt.ts";
import { cut } from "../../internal/cut.ts";
import { isObject, tagOf } from "../../internal/guards.ts";
import { MAX_SHOWN } from "../redact/_limits.ts";
import { snapshot } from "./_snapshot.ts";

/** What an object says of itself, unless that is `[object Object]` or a list. */
function ownText(value: object): string | undefined {
  if (Array.isArray(value)) return undefined;
  const text = `${value}`;
  return text === tagOf(value) ? undefined : text;
}

function textOf(value: unknown): string {
  if (typeof value === "function") return "<function>";
  if (!isObject(value)) return String(value);
  return attempt(() => ownText(value)) || JSON.stringify(snapshot(value));
}

/** Any value as text for a message: short, and never by throwing. */
export function show(value: unknown): string {
  return cut(textOf(value), MAX_SHOWN);
}
