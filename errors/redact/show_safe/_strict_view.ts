// What `strict` shows of one error: only what is known to be safe.

import { peek, peekText } from "../../../internal/attempt.ts";
import { byteLengthOf } from "../../../internal/binary.ts";
import { isPlainError } from "../../../internal/classes.ts";
import { cut } from "../../../internal/cut.ts";
import {
  isBoolean,
  isError,
  isObject,
  isString,
} from "../../../internal/guards.ts";
import { MAX_STRING } from "../_limits.ts";
import type { JsonValue } from "../../../internal/types.ts";
import { commandMessage, stderrTest } from "./_commands.ts";
import type { HiddenValues } from "./_hidden_values.ts";
import {
  httpExchangeIn,
  type HttpRequest,
  type HttpResponse,
} from "./_http_exchange.ts";
import { NO_REDACTION, REDACTED, type Redaction } from "../_redaction.ts";
import { hideLiterals, isSql } from "./_row_values.ts";
import { isKnownDetail, type KeyKind, kindOfKey } from "./_safe_keys.ts";
import { hideInUrl } from "./_urls.ts";
import { entriesOf, isMap, ValueHider } from "./_value_hider.ts";

type Fields = Record<string, unknown>;

/** Copies any value as plain data, with each error in the serialized shape. */
export type Copier = (
  value: unknown,
  options: { redaction: Redaction; stacks?: boolean },
) => JsonValue | undefined;

/** How much of an upstream response's body is shown. */
const MAX_BODY = 1000;
/** How deep the known parts of an error go, and how many of a list are shown. */
const MAX_PART_DEPTH = 4;
const MAX_PARTS = 100;

/** The keys that are read even if they are not enumerable. The last three are those of postgres.js. */
const QUIET_KEYS = [
  "status",
  "code",
  "cause",
  "errors",
  "error",
  "suppressed",
  "query",
  "parameters",
  "args",
];

/** Builds the view of one error, and notes each value that it hides. */
export class StrictView {
  readonly #hidden: HiddenValues;
  readonly #redaction: Redaction;
  readonly #copy: Copier;
  readonly #hider: ValueHider;
  /** The error's name, code and message. Other fields often repeat them. */
  readonly #heading: unknown[];
  readonly #error: object;
  #partsLeft = 2 * MAX_PARTS;

  constructor(
    error: object,
    hidden: HiddenValues,
    redaction: Redaction,
    copy: Copier,
  ) {
    this.#copy = copy;
    this.#error = error;
    this.#hidden = hidden;
    this.#redaction = redaction;
    this.#heading = ["name", "code", "message"].map((key) => peek(error, key));
    const isStderr = stderrTest(error);
    this.#hider = new ValueHider(hidden, {
      shows: (text) =>
        this.#heading.includes(text) ||
        isStderr(text),
      isSecret: (key) => redaction.mask(key, "", error) === REDACTED,
    });
  }

  /** A Barback error. Its fields are the app's own, apart from what it took from another library. */
  ofLibraryError(): Fields {
    const error = this.#error;
    const view = {
      ...Object.fromEntries(entriesOf(error)),
      ...this.#members(),
    };
    for (const key of ["cause", "issues", "headers"]) {
      if (key in error) view[key] = this.#field(key, peek(error, key), 0);
    }
    const data = peek(error, "data");
    // The client's errors keep the response that they were read from.
    if (
      view.fromUpstream && isObject(data) && "url" in data && "body" in data
    ) {
      view.data = { ...data, body: this.#responseBody(data.body) };
    }
    return view;
  }

  /** Another library's error. */
  ofForeignError(): Fields {
    return { ...this.#parts(this.#error, 0), ...this.#members() };
  }

  /** A thrown object that is no `Error`. */
  ofObject(): unknown {
    return this.#field("cause", this.#error, 0);
  }

  #members(): Fields {
    const error = this.#error;
    const message = peek(error, "message");
    const [name, stack] = [peekText(error, "name"), peekText(error, "stack")];
    this.#hidden.keep(name);
    if (!isString(message)) {
      return {
        name: peek(error, "name"),
        message: this.#field("message", message, 0),
        stack,
      };
    }
    const shown = commandMessage(error, message, this.#hidden);
    return {
      name: peek(error, "name"),
      message: shown,
      stack: this.#stack(stack.replace(message, () => shown), name, shown),
    };
  }

  /** The stack, with a message that is short enough to leave room for the frames. */
  #stack(stack: string, name: string, message: string): string | undefined {
    // Sequelize takes its stack from an error with no message.
    if (/^Error:? ?\n {4}at /.test(stack)) {
      return `${name}: ${message}${stack.slice(stack.indexOf("\n"))}`;
    }
    const start = message.length > MAX_STRING / 2
      ? stack.indexOf(message.slice(0, 100))
      : -1;
    if (start < 0) return stack || undefined;
    const shown = cut(this.#scrub(message), MAX_STRING / 2);
    return stack.slice(0, start) + shown + stack.slice(start + message.length);
  }

  #scrub(text: string): string {
    return this.#redaction.scrub(cut(text, MAX_STRING));
  }

  #parts(source: object, depth: number): Fields {
    const { request, response, keys } = httpExchangeIn(source);
    const quiet = QUIET_KEYS.filter((key) => key in source).map((key) =>
      [key, peek(source, key)] as const
    );
    const exchange = {
      ...request && { request: this.#request(request) },
      ...response && { response: this.#response(response) },
    };
    const fields = new Map([...entriesOf(source), ...quiet]);
    for (const key of keys) fields.delete(key);
    if (source === this.#error && isError(source)) fields.delete("stack");
    for (const [key, value] of fields) {
      if (this.#isShown(key, source)) continue;
      fields.set(key, this.#field(key, value, depth));
    }
    return { ...Object.fromEntries(fields), ...exchange };
  }

  /** Whether the app has asked for a field, or has added it to a plain `Error` as `data`. */
  #isShown(key: string, source: object): boolean {
    return this.#redaction.keeps?.(key) === true ||
      key === "data" && isError(source) && isPlainError(source);
  }

  #field(key: string, value: unknown, depth: number): unknown {
    try {
      return this.#byKind(key, value, depth);
    } catch {
      return "[Unreadable]";
    }
  }

  #byKind(key: string, value: unknown, depth: number): unknown {
    if (isBoolean(value) || isError(value)) return value;
    const kind = kindOfKey(key);
    if (byteLengthOf(value) !== undefined) return value;
    if (kind === "headers") return this.#hider.headers(value);
    if (kind === "part" || key === "constraint" && isObject(value)) {
      return this.#part(key, value, depth + 1);
    }
    if (typeof value === "number" && (kind === "number" || kind === "name")) {
      return value;
    }
    if (
      kind === "name" && Array.isArray(value) && value.length <= MAX_PARTS &&
      !value.some(isObject)
    ) {
      return value.map((it) => this.#field(key, it, depth));
    }
    const text = value instanceof URL ? value.href : value;
    if (!isString(text)) return this.#hider.field(key, value);
    if (this.#heading.includes(text) && kind !== "name") return text;
    return this.#text(key, kind, text) ?? this.#hider.field(key, text);
  }

  /** The text of a field that is known to be safe. */
  #text(
    key: string,
    kind: KeyKind | undefined,
    text: string,
  ): string | undefined {
    if (kind === "message" || isKnownDetail(key, text)) return text;
    const start = cut(text, MAX_STRING);
    if (kind === "sql" && isSql(text)) return hideLiterals(start, this.#hidden);
    const isRequestPath = key === "path" &&
      (text.includes("?") || "method" in this.#error);
    if (kind === "url" || isRequestPath) return hideInUrl(start, this.#hidden);
    // To a CSV parser, a field is a cell.
    const isCell = key === "field" && "quoting" in this.#error;
    if (kind !== "name" || isCell) return undefined;
    this.#hidden.keep(text);
    return text;
  }

  #part(key: string, value: unknown, depth: number): unknown {
    // A cause or an error that is a string is a message.
    if (
      isString(value) && /^(cause|err|suppressed)/.test(key) || isError(value)
    ) return value;
    if (
      !isObject(value) || isMap(value) || depth > MAX_PART_DEPTH ||
      this.#partsLeft-- <= 0
    ) {
      return this.#hider.field(key, value);
    }
    if (Array.isArray(value)) {
      return value.slice(0, MAX_PARTS).map((it) =>
        this.#part(key, it, depth + 1)
      );
    }
    return this.#parts(value, depth);
  }

  #request(
    { method, url, headers, credentials, query, body }: HttpRequest,
  ): Fields {
    return {
      method,
      url: url && hideInUrl(cut(url, MAX_STRING), this.#hidden),
      headers: this.#hider.headers(headers),
      auth: this.#hider.value(credentials),
      query: this.#hider.body(query),
      body: this.#hider.body(body),
    };
  }

  #response({ status, headers, body }: HttpResponse): Fields {
    return {
      status,
      headers: this.#hider.headers(headers),
      body: this.#responseBody(body),
    };
  }

  /** The start of a body as text. It is cut after it is scrubbed, so that no secret is cut in two. */
  #responseBody(body: unknown): unknown {
    if (body === undefined || isError(body)) return body;
    const copy = isObject(body)
      ? this.#copy(body, { redaction: { ...NO_REDACTION, hidesBytes: true } })
      : body;
    return cut(
      this.#scrub(isString(copy) ? copy : JSON.stringify(copy)),
      MAX_BODY,
    );
  }
}
