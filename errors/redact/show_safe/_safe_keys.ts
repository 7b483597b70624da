// The keys of other libraries' errors whose values are known to be safe to log.
// The value of any other key is hidden, so a new library's secrets are too.

/** What a key's value is known to be. */
export type KeyKind =
  /** A name or a code, shown as it is. */
  | "name"
  /** A count, a size or a time, shown if it is a number. */
  | "number"
  /** A message, shown without its secrets. */
  | "message"
  | "url"
  | "sql"
  | "headers"
  /** A part of the error, whose own keys are judged in the same way. */
  | "part";

/** The patterns are for keys in lower case, without `_`, `-` and `$`. */
const KINDS: [KeyKind, RegExp][] = [
  ["name", /^(name|type|kind|errno|status|severity|signal|sqlstate|routine)$/],
  ["name", /^((status|httpstatus|error|original|decline|exit)?code|codename)$/],
  ["name", /^(status(text|message)|(raw|error|data|value)type|errorlabels)$/],
  ["name", /^(syscall|host|hostname|address|port|method|requirestack|dest)$/],
  [
    "name",
    /^(schema|table|column|constraint|index|model|service|type|file)(name)?$/,
  ],
  ["name", /^(path|instancepath|pointer|target|fields?|param|keyword)$/],
  [
    "name",
    /^((request|trace|error)id|clientversion|apiversion|line|position)$/,
  ],
  [
    "number",
    /(count|attempts?|retries|retryafter|limit|length|size|offset|timeout|delay|ms|id)$/,
  ],
  [
    "message",
    /^((sql|short|original|error)?message|errmsg|msg|reason|hint|(error)?description|stderr)$/,
  ],
  ["url", /^(doc)?url$/],
  ["sql", /^(sql|query)$/],
  ["headers", /^(raw|request|response)?headers$/],
  ["part", /^(cause|errors?|err|errorresponse|writeerrors|suppressed|issues)$/],
  ["part", /^(meta|metadata|extensions|locations|raw|command)$/],
];

export function kindOfKey(key: string): KeyKind | undefined {
  const plain = key.toLowerCase().replace(/[-_$]/g, "");
  return KINDS.find(([, keys]) => keys.test(plain))?.[0];
}

const HARMLESS_HEADER =
  /^(content-(type|length|encoding)|transfer-encoding|accept(-encoding|-language)?|user-agent|host|connection|keep-alive|date|server|allow|vary|cache-control|retry-after|traceparent|cf-ray)$|(request-?id|-version)$|rate-?limit/i;

export function isHarmlessHeader(name: string): boolean {
  return HARMLESS_HEADER.test(name);
}

/** PostgreSQL's `detail` can quote anything. These forms name keys or locks, and their values are found. */
export function isKnownDetail(key: string, value: string): boolean {
  return key === "detail" &&
    /^(Key \(|Failing row contains |Partition key of |Process \d+ waits )/.test(
      value,
    );
}
