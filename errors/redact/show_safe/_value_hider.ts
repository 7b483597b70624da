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
import { hideParameters } from "./_urls.ts";

/** How many values of one error are read, to be hidden where it repeats them. */
const MAX_VALUES = 5000;
/** How many keys of one object are read. */
const MAX_KEYS = 200;
const MAX_DEPTH = 8;
/** The longest text that is read as JSON or as a form. */
const MAX_TEXT = 100_000;

type Entry = [name: string, value: unknown];

/** The entries of an object, a `Map`, `Headers`, a form or a query. */
export function entriesOf(source: object): Entry[] {
  if (Symbol.iterator in source && "get" in source) {
    return take(source as Iterable<Entry>, MAX_KEYS);
  }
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

/** Copies the names in a value and hides the rest, for one error. */
export class ValueHider {
  readonly #hidden: HiddenValues;
  readonly #seen = new Set<object>();
  #left = MAX_VALUES;

  constructor(hidden: HiddenValues) {
    this.#hidden = hidden;
  }

  /**
   * The names in a value. Errors and binary data are left for the serializer.
   *
   * @param spared Texts that are not hidden where the error repeats them.
   */
  value(value: unknown, spared: unknown[] = [], depth = 0): unknown {
    if (value == null || isError(value)) return value;
    if (typeof value === "function") return undefined;
    this.#left--;
    if (!isObject(value)) {
      if (!spared.includes(value)) this.#hidden.add(String(value));
      return REDACTED;
    }
    if (this.#left < 0 || depth > MAX_DEPTH || this.#seen.has(value)) {
      return REDACTED;
    }
    this.#seen.add(value);
    return attempt(() => this.#object(value, spared, depth + 1)) ?? REDACTED;
  }

  /** A request's body. JSON and a form keep their names. */
  body(body: unknown): unknown {
    if (!isString(body)) return this.value(body);
    this.#hidden.add(body);
    if (body.length > MAX_TEXT) return this.#longBody(body);
    if (/^[\w.%[\]-]{1,60}=[^=\s]\S*$/.test(body)) {
      return hideParameters(body, this.#hidden);
    }
    return this.value(attempt(() => JSON.parse(body)) ?? body);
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
    spared: unknown[],
    depth: number,
  ): unknown {
    if (isStream(value) || byteLengthOf(value) !== undefined) return value;
    const inner = (it: unknown): unknown => this.value(it, spared, depth);
    if (Array.isArray(value) || value instanceof Set) {
      const items = take(value, Math.max(this.#left, 0)).map(inner);
      // A few items show the shape of all.
      const shapes = items.filter((it) => it != null && it !== REDACTED);
      return shapes.length > 0 ? shapes.slice(0, 3) : REDACTED;
    }
    const names = Object.fromEntries(
      entriesOf(value).map(([name, it]) => [name, inner(it)]),
    );
    // An instance, such as a connection or a model, has many names that explain nothing.
    const isData = isPlainObject(value) || Symbol.iterator in value;
    return isData ? names : REDACTED;
  }
}
