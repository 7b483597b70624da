import { attempt, isString } from "./_inspect.ts";

/** The members of an error that bear on the answer. */
export interface Facts {
  status: number;
  message?: unknown;
  expose?: unknown;
  headers?: unknown;
  challenge?: unknown;
  retryAfter?: unknown;
}

/** All that a client may learn from those members. */
export interface PublicView {
  /** The message, if a client may read it. */
  detail: string | false;
  headers: Headers;
}

/** Adds a header, unless it is illegal or describes the body, which is ours. */
export function addHeader(to: Headers, name: string, value: unknown): void {
  attempt(() => {
    for (const item of [value].flat() as string[]) {
      if (
        // `Headers` lets in control characters, which servers then choke on.
        (isString(item) || Number.isFinite(item)) &&
        /^[\t -~\x80-\xff]+$/.test(item) &&
        !/^(content|transfer)-(type|length|encoding)$/i.test(name)
      ) to.append(name, item);
    }
  });
}

/**
 * Decides what a client may see. Every transport's answer comes from here,
 * by way of `disclose()` where the thrown value may be anything.
 */
export function publicView(facts: Facts, challenge?: string): PublicView {
  const { status, message, expose = status < 500, headers: given } = facts;
  const headers = new Headers();
  attempt(() => {
    for (
      const [name, value] of given instanceof Headers
        ? given
        : Object.entries(given ?? {})
    ) addHeader(headers, name, value);
  });
  const supply = (name: string, value: unknown): unknown =>
    headers.has(name) || addHeader(headers, name, value);
  if (status === 401) {
    for (const value of [facts.challenge, challenge, "Bearer"]) {
      supply("www-authenticate", value);
    }
  }
  attempt(() => {
    const wait = facts.retryAfter as number & Partial<Date>;
    if (wait >= 0) {
      supply("retry-after", wait.toUTCString?.() ?? Math.ceil(wait));
    }
  });
  return { detail: expose === true && isString(message) && message, headers };
}
