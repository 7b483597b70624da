/** Headers that describe the response that failed, and are false of ours. */
const STALE =
  /^(content-(?!security-policy).*|.*cache-control|etag|expires|last-modified|location|accept-ranges|repr-digest|surrogate-control|trailer|transfer-encoding)$/;

/** Adds to `headers` those of the failed response that still hold. */
export function carryOver(
  old: Iterable<[name: string, value: string]>,
  headers: Headers,
): void {
  let own: Set<string> | undefined;
  for (const [name, value] of old) {
    if (STALE.test(name)) continue;
    own ??= new Set(headers.keys());
    if (name === "set-cookie") {
      // A cookie of the error's is in both if the error has been answered once.
      if (!headers.getSetCookie().includes(value)) headers.append(name, value);
    } else if (name === "vary") {
      const fields = `${value},${headers.get(name) ?? ""}`.split(",").map((
        it,
      ) => it.trim());
      headers.set(name, [...new Set(fields)].filter(Boolean).join(", "));
    } else if (!own.has(name)) headers.append(name, value);
  }
}
