import { attempt, peek } from "../../../internal/attempt.ts";
import { byteLengthOf } from "../../../internal/binary.ts";
import {
  isError,
  isObject,
  isPlainObject,
  isString,
} from "../../../internal/guards.ts";
import { isStream } from "../../../internal/stream.ts";
import { take } from "../../../internal/take.ts";
import type { HiddenValues } from "./_hidden_values.ts";
import { isHarmlessHeader } from "./_safe_keys.ts";
import { REDACTED } from "../_redaction.ts";
import { mayBeRepeated, type Reason, reasonUnder } from "./_repeats.ts";
import { hideParameters } from "./_urls.ts";

/** How many values of one error are read, to be hidden where it repeats them. */
const MAX_VALUES = 5000;
/** How many keys of one object are read. */
const MAX_KEYS = 200;
const MAX_DEPTH = 8;
/** The longest text that is read as JSON or as a form. */
const MAX_TEXT = 100_000;

type Entry = [name: string, value: unknown];

/** Whether this is a `Map`, `Headers`, a form or a query. */
export function isMap(source: object): source is Iterable<Entry> {
  return Symbol.iterator in source && "get" in source;
}

/** The entries of an object or a map. */
export function entriesOf(source: object): Entry[] {
  if (isMap(source)) return take(source, MAX_KEYS);
  // Binary data has a key for each byte.
  if (byteLengthOf(source) !== undefined) return [];
  return Object.keys(source).slice(0, MAX_KEYS).map((
    key,
  ) => [key, peek(source, key)]);
}

/** Node's `rawHeaders` has names and values in turn. */
function headerEntriesOf(headers: object): Entry[] {
  if (!Array.isArray(headers)) return entriesOf(headers);
  const flat = headers.slice(0, MAX_KEYS).flat();
  return flat.flatMap((name, at): Entry[] =>
    at % 2 ? [] : [[`${name}`, flat[at + 1]]]
  );
}

/** The secrets within a header's value: each cookie, the token after `Bearer`, and the password of `Basic`. */
function partsOfHeader(value: string): string[] {
  const basic = /^Basic (\S+)$/i.exec(value)?.[1];
  if (basic) return [basic, ...attempt(() => atob(basic).split(":")) ?? []];
  const pairs = value.matchAll(
    /(?:^|[;,] ?)(?!expires|path|domain)[^\s=;,]+=([^;,]*)/gi,
  );
  return [value.replace(/^\w+ /, ""), ...Array.from(pairs, (it) => it[1]!)];
}

/** What the hider must know of the error whose fields it hides. */
export interface FieldOwner {
  /** Whether the error shows this text anyway, as its message or its stderr. */
  shows(text: string): boolean;
  /** Whether the app has said that a key is secret. */
  isSecret(key: string): boolean;
}

/** Copies the names in a value and hides the rest, for one error. */
export class ValueHider {
  readonly #hidden: HiddenValues;
  readonly #owner: FieldOwner | undefined;
  readonly #seen = new Set<object>();
  #left = MAX_VALUES;

  constructor(hidden: HiddenValues, owner?: FieldOwner) {
    this.#hidden = hidden;
    this.#owner = owner;
  }

  /** The names in a field that is not known to be safe. */
  field(key: string, value: unknown): unknown {
    return this.body(value, this.#reasonUnder("unknown", key));
  }

  /** The names in a value. Errors and binary data are left for the serializer. */
  value(value: unknown, reason: Reason = "secret", depth = 0): unknown {
    if (value == null || isError(value)) return value;
    if (typeof value === "function") return undefined;
    this.#left--;
    if (!isObject(value)) {
      this.#note(String(value), reason);
      return REDACTED;
    }
    if (this.#left < 0 || depth > MAX_DEPTH || this.#seen.has(value)) {
      return REDACTED;
    }
    this.#seen.add(value);
    return attempt(() => this.#object(value, reason, depth + 1)) ?? REDACTED;
  }

  /** A request's body. JSON and a form keep their names. */
  body(body: unknown, reason: Reason = "secret"): unknown {
    if (!isString(body)) return this.value(body, reason);
    this.#note(body, reason);
    if (body.length > MAX_TEXT) return this.#longBody(body);
    if (/^[\w.%[\]-]{1,60}=[^=\s]\S*$/.test(body)) {
      return hideParameters(body, this.#hidden);
    }
    return this.value(attempt(() => JSON.parse(body)) ?? body, reason);
  }

  /** Headers with the values of the harmless ones alone. */
  headers(headers: unknown): unknown {
    if (!isObject(headers)) return this.value(headers);
    const entries = attempt(() => headerEntriesOf(headers)) ?? [];
    return Object.fromEntries(
      entries.filter(([, value]) => value != null).map((
        [name, value],
      ) => [name, this.#header(name, value)]),
    );
  }

  #reasonUnder(outer: Reason, key: string): Reason {
    return this.#owner?.isSecret(key) ? "secret" : reasonUnder(outer, key);
  }

  /** Has a hidden text cut from the rest of the entry too, unless it explains the failure. */
  #note(text: string, reason: Reason): void {
    if (reason !== "secret" && this.#owner?.shows(text)) return;
    if (!mayBeRepeated(text, reason)) this.#hidden.add(text);
  }

  #header(name: string, value: unknown): unknown {
    if (isHarmlessHeader(name)) {
      if (isString(value)) this.#hidden.keep(value);
      return value;
    }
    for (const text of [value].flat().filter(isString)) {
      for (const part of partsOfHeader(text.slice(0, MAX_TEXT))) {
        this.#hidden.add(part);
      }
    }
    return this.value(value);
  }

  /** Parsing all of it would cost too much, so the strings at its start are noted. */
  #longBody(body: string): string {
    for (const [, text] of body.slice(0, MAX_TEXT).matchAll(/: ?"([^"]+)/g)) {
      this.#hidden.add(text!);
    }
    return `[Text, ${body.length} characters]`;
  }

  #object(
    value: Record<string, unknown>,
    reason: Reason,
    depth: number,
  ): unknown {
    if (isStream(value) || byteLengthOf(value) !== undefined) return value;
    if (Array.isArray(value) || value instanceof Set) {
      const items = take(value, Math.max(this.#left, 0)).map((it) =>
        this.value(it, reason, depth)
      );
      // A few items show the shape of all.
      const shapes = items.filter((it) => it != null && it !== REDACTED);
      return shapes.length > 0 ? shapes.slice(0, 3) : REDACTED;
    }
    // Whatever its keys are, a map holds data or headers, as gRPC's metadata does.
    const outer = isMap(value) && reason !== "secret" ? "data" : reason;
    const names = Object.fromEntries(
      entriesOf(value).map((
        [name, it],
      ) => [name, this.value(it, this.#reasonUnder(outer, name), depth)]),
    );
    // An instance, such as a connection or a model, has many names that explain nothing.
    const isData = isPlainObject(value) || Symbol.iterator in value;
    return isData ? names : REDACTED;
  }
}
