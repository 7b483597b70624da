// The values of rows, as databases and ORMs quote them in a message. The names of
// tables, columns, keys and constraints stay, and so does the SQL.

import type { HiddenValues } from "./_hidden_values.ts";
import { REDACTED } from "./_scrub.ts";

/**
 * Where the values start, and what follows them. A value can hold any text, so
 * it runs to the last match of its end, or else to the end of the message.
 */
const QUOTED_VALUES: [start: RegExp, end?: RegExp][] = [
  // PostgreSQL
  [
    /[Kk]ey \([^\n=]{1,300}\)=\(/,
    /\) (already exists|is (not present|still referenced|duplicated))/g,
  ],
  [/[Ff]ailing row contains (\([^\n=()]{1,300}\) = )?\(/],
  [/(invalid input (syntax|value) for [^:\n]{1,100}|malformed \w+ literal|out of range|syntax error in ts\w+): \\?"/],
  [
    /\b(invalid value|value|time zone|Token) \\?"/,
    /\\?" (for|is out of range|is invalid|not recognized|\(type \w+\) at path)/g,
  ],
  [/portal parameter \$\d+ = '|JSON data, line \d+: /],
  // MySQL and MariaDB
  [/Duplicate entry '/, /' for key /g],
  [/[Ii]ncorrect \w+ value: '/, /' for (column|function) /g],
  [/the right syntax to use near '/, /' at line \d/g],
  // SQL Server
  [/The duplicate key value is \(|Truncated value: '/],
  // MongoDB
  [/dup key: \{ ([\w.]{1,100}: )?|\{ ?_id: /],
  [/Failed to parse \w+ '|Error parsing date string '/],
  // Mongoose
  [/failed for value "/, /" (\(type \w+\) )?at path /g],
  [/`[^`\n]{0,100}` with value `/],
  [
    /Path `[^`\n]{0,100}` \(/,
    /\) is (less|more|shorter|longer|before|after) /g,
  ],
  [/Path `[^`\n]{0,100}` is invalid \(/],
  [/(^|: )`(?=[^]{0,1000}` is not a valid enum)/, /` is not a valid enum/g],
  [/No (matching )?document found for (query|id) "/, /" (on model|version) /g],
  // TypeORM
  [/Could not find any entity of type "[^"\n]{1,100}" matching: /],
];

function hideQuoted(
  text: string,
  [start, end]: (typeof QUOTED_VALUES)[number],
  hidden: HiddenValues,
): string {
  const found = start.exec(text);
  if (!found) return text;
  const from = found.index + found[0].length;
  const rest = text.slice(from);
  const to = end && [...rest.matchAll(end)].at(-1)?.index;
  const values = rest.slice(0, to ?? rest.length);
  if (!values || values.startsWith(REDACTED)) return text;
  hidden.add(values);
  return text.slice(0, from) + REDACTED + rest.slice(values.length);
}

const SQL_START = "(?:select|insert|update|delete|replace|merge|with)\\s";
const SQL = new RegExp(`^\\s{0,99}\\(?${SQL_START}`, "i");
/** Knex and Drizzle start their messages with the SQL. */
const MESSAGE_WITH_SQL = new RegExp(
  `^(\\w+: )?(Failed query: )?${SQL_START}[^]*\\b(from|into|set)\\b`,
);

export function isSql(text: string): boolean {
  return SQL.test(text) ||
    /^(create|alter|drop|call|begin|commit)\b/i.test(text);
}

/** SQL without its strings and numbers. mysql2 and Knex write the bound values into it. */
export function hideLiterals(sql: string, hidden: HiddenValues): string {
  return sql.replace(
    /'((?:[^'\\]|''|\\[^])*)(?:'|$)|([=<>(,] ?)-?\d[\d.]*\b/g,
    (_, text: string | undefined, lead: string | undefined) => {
      if (text === undefined) return lead + REDACTED;
      hidden.add(text);
      return `'${REDACTED}'`;
    },
  );
}

/** Knex's message is the SQL, a dash, and the driver's message. */
function hideLiteralsInMessage(text: string, hidden: HiddenValues): string {
  const end =
    /^(?:'(?:[^'\\]|\\[^])*'|(?! - |\nparams: )[^'])*(?= - |\nparams: )/
      .exec(text)?.[0].length ?? text.length;
  return hideLiterals(text.slice(0, end), hidden) + text.slice(end);
}

/** Prisma prints the arguments of a call that it refuses, one to a line. */
function hidePrismaArguments(text: string, hidden: HiddenValues): string {
  return text.replace(
    /^([ +?]+(?:\w+: )?)((?:new \w+\()?["\d-].*?)(,?)$/gm,
    (line, lead: string, value: string, comma: string) => {
      // A line of the caller's source starts with its number.
      if (!lead.includes(":") && /^\d+ /.test(value)) return line;
      hidden.add(value.replace(/^"|"$/g, ""));
      return lead + REDACTED + comma;
    },
  );
}

/** A message without the values that a database or an ORM has quoted in it. */
export function hideRowValues(message: string, hidden: HiddenValues): string {
  let text = message;
  if (MESSAGE_WITH_SQL.test(text)) text = hideLiteralsInMessage(text, hidden);
  if (text.includes("()` invocation")) text = hidePrismaArguments(text, hidden);
  for (const rule of QUOTED_VALUES) text = hideQuoted(text, rule, hidden);
  return text;
}
