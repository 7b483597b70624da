import type { ErrorReply } from "./_error_reply.ts";

/** Headers that describe the response that failed, and are false of ours. */
const STALE =
  /^(content-(?!security-policy|type$).*|.*cache-control|etag|expires|last-modified|location|accept-ranges|repr-digest|surrogate-control|trailer|transfer-encoding)$/;

/** Makes the failed response's headers those of the error response, except for its type. */
export function updateHeaders(headers: Headers, reply: ErrorReply): void {
  const stale: string[] = [];
  // On Deno, an iterator of headers would add a fifth to the cost of a response.
  headers.forEach((_, name) => {
    if (STALE.test(name)) stale.push(name);
  });
  for (const name of stale) headers.delete(name);

  for (const [name, value] of reply.headers) {
    if (name === "set-cookie") {
      // The cookie is there already if the error has been handled once.
      if (!headers.getSetCookie().includes(value)) headers.append(name, value);
    } else if (name === "vary") {
      const fields = `${headers.get(name) ?? ""},${value}`.split(",").map((
        it,
      ) => it.trim());
      headers.set(name, [...new Set(fields)].filter(Boolean).join(", "));
    } else headers.set(name, value);
  }
}
