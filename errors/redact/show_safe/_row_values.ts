// The values of rows, as databases and ORMs quote them in a message. The names of
// tables, columns, keys and constraints stay, and so does the SQL.

import type { HiddenValues } from "./_hidden_values.ts";
import { hideQuoted, type Quotation } from "./_quoted.ts";
import { REDACTED } from "../_redaction.ts";

const QUOTED_VALUES: Quotation[] = [
  // Vitess. These repeat the values below, so they go first.
  [/, BindVars: \{/g, /\}$/g],
  [/syntax error at position \d+ near '/g, /'$/g],
  // PostgreSQL
  [
    /[Kk]ey \([^\n=]{1,300}\)=\(/g,
    /\)( already exists| is (not present|still referenced|duplicated)| conflicts with|\.$)/g,
  ],
  [/[Ff]ailing row contains (\([^\n=()]{1,300}\) = )?\(/g, /\)\.$/g],
  [
    /(invalid input (syntax|value) for [^:\n]{1,100}|malformed \w+ literal|out of range|syntax error in ts\w+): \\?"/g,
    /"$/g,
  ],
  [
    /\b(invalid value|(?<!for )value|time zone|Token) \\?"/g,
    /\\?" (for \\?"|is out of range|is invalid|not recognized|fails to match)/g,
  ],
  [/portal parameter \$\d+ = '|JSON data, line \d+: /g],
  // MySQL and MariaDB
  [/Duplicate entry '/g, /' for key /g],
  [/[Ii]ncorrect \w+ value: '/g, /'( for (column|function) |$)/g],
  [/the right syntax to use near '/g, /' at line \d/g],
  [/ - parameters:[[{]/g, /[\]}]$/g],
  // SQLite and D1. PostgreSQL quotes a literal in the same way.
  [/(near|unrecognized token:) "'/g, /'?"(: syntax error| at offset|$)/g],
  [
    /(not supported for value|bad JSON path:) '(?!undefined'$)/g,
    /'(: SQLITE_|$)/g,
  ],
  // SQL Server
  [/The duplicate key value is \(|Truncated value: '/g],
  // MongoDB
  [/dup key: \{ ([\w.]{1,100}: )?|\{ ?_id: /g, / ?\}$/g],
  [/Failed to parse \w+ '|Error parsing date string '/g],
  // Mongoose
  [/failed for value "/g, /" (\(type \w+\) )?at path /g],
  [/` with value `/g],
  [
    /Path `[^`\n]{0,100}` (is invalid )?\(/g,
    /\)( is (less|more|shorter|longer|before|after) |\.$)/g,
  ],
  [/(^|: )`(?=[^`]{0,1000}` is not a valid enum)/g, /` is not a valid enum/g],
  [/No (matching )?document found for (query|id) "/g, /" (on model|version) /g],
  // TypeORM
  [/Could not find any entity of type "[^"\n]{1,100}" matching: /g],
];

const SQL = /^\s{0,99}\(?(select|insert|update|delete|replace|merge|with)\s/i;
/** Knex and Drizzle start their messages with the SQL. */
const MESSAGE_WITH_SQL =
  /^(\w+: )?(Failed query: )?(select|insert|update|delete|replace|merge|with)\s[^]*\b(from|into|set)\b/;

/** D1 and Vitess quote the SQL later in theirs. */
const LEADS_TO_SQL = /(?:Error in line \d+: |: Sql: ")[^]*/;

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
  return hideQuoted(text, QUOTED_VALUES, hidden)
    .replace(LEADS_TO_SQL, (rest) => hideLiterals(rest, hidden));
}
