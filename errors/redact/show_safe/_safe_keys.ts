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
  [
    "name",
    /^(syscall|host|hostname|address|port|method|requirestack|dest|cwd)$/,
  ],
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
    /((?<!ac)count|attempts?|retries|retryafter|limit|length|size|offset|timeout|delay|ms|id)$/,
  ],
  // Not every number that ends in `code` is a status: `otpCode` is a secret.
  [
    "number",
    /(status|errno|(status|response|reply|result|return|reason|exit|err|error|fault|http|extended|raw)(code|no|num|number))$/,
  ],
  ["number", /^(lines?|col|column)(no|number)?$/],
  [
    "message",
    /^((sql|short|original|error)?message|err(msg|str)|responsetext|msg|reason|hint|(error)?description|stderr)$/,
  ],
  ["url", /^(doc)?url$/],
  ["sql", /^(sql|query)$/],
  ["headers", /^(raw|request|response)?headers$/],
  ["part", /^(cause|errors?|err|errorresponse|writeerrors|suppressed|issues)$/],
  ["part", /^(meta|metadata|extensions|locations|raw|command)$/],
];

function plainKey(key: string): string {
  return key.toLowerCase().replace(/[-_$]/g, "");
}

export function kindOfKey(key: string): KeyKind | undefined {
  const plain = plainKey(key);
  return KINDS.find(([, keys]) => keys.test(plain))?.[0];
}

/** The keys for what an app hands to a library, or gets back as data. */
const DATA_KEYS = [
  // Credentials and headers
  /passw|secret|token|credential|cookie|header|(auth|authorization|pass|phrase|mnemonic|seed|pwd|pin|otp|key|metadata)$/,
  // A request's body
  /^(?!response).*(body|payload|input|prompt|content|variable|request(data)?|form|original)s?$/,
  // Bound values and rows
  /(value|param|parameter|bind|binding|replacement|query|sql|statement|criteria|where|field|cell|row|record|doc|document|item|entity|^op)s?$/,
  // A command and its output
  /(command|cmd|commandline|cmdline|arg|argument|argv|env|stdin|stdout|stdio|output|^all)s?$/,
];

/** Whether a key says that its value is data, even if it reads like an explanation. */
export function holdsData(key: string): boolean {
  const plain = plainKey(key);
  return DATA_KEYS.some((keys) => keys.test(plain));
}

const HARMLESS_HEADER =
  /^(content-(type|length|encoding)|transfer-encoding|accept(-encoding|-language)?|user-agent|host|connection|keep-alive|date|server|allow|vary|cache-control|retry-after|traceparent|cf-ray)$|(request-?id|-version)$|rate-?limit/i;

export function isHarmlessHeader(name: string): boolean {
  return HARMLESS_HEADER.test(name);
}

/** PostgreSQL's `detail` can quote anything. These forms name keys or locks, and their values are found. */
export function isKnownDetail(key: string, value: string): boolean {
  return /^details?$/.test(key) &&
    /^(Key \(|Failing row contains |Partition key of |Process \d+ waits )/.test(
      value,
    );
}
