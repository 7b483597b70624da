import { parseArgs } from "node:util";
import { CommonError } from "../../errors/mod.ts";
import { suggest } from "../../internal/suggest.ts";
import { CHOICES } from "../../schemaql/internal.ts";
import type { SchemaQLOptions } from "../../schemaql/mod.ts";
import { isRelativeGlob } from "../../utils/internal.ts";
import { IMPORT_EXTENSIONS, type ImportExtension } from "./specifier.ts";

export const HELP = `Usage:
  barback codegen <dir> [options]  Print resolver types for a folder's .graphql
                                   files, or for one file
  barback schema <dir> [options]   Print the GraphQL SDL of a schema folder
  barback index <dir> [options]    Print a module that imports a folder's files

Options of every command:
  --out FILE              Write to FILE instead of stdout
  --check                 Write nothing; exit 1 on an error or if FILE is stale
  --exclude GLOB          Files or folders to skip, relative to <dir>; repeatable
  --watch                 Run again whenever a file changes

Options of codegen:
  --options FILE          A module that exports the type Options

Options of codegen and index:
  --import-extension EXT  Import a.ts as "./a.ts" (ts, the default), "./a.js" (js)
                          or "./a" (none, for CommonJS and bundlers)

Options of codegen and schema:
  --with FILE             A .graphql file that defines other names; repeatable

Options of index and schema:
  --extensions LIST       File extensions to load (default: js,mjs,cjs,ts,mts,cts);
                          add json, graphql or gql to load those files too

Options of schema:
  --types                 Print the schema as a TypeScript type with no imports

Options of schema that schema.config.* in <dir> can set instead:
  --strict                Recommended; implies --non-null both and --twins used
  --twins WHICH           Generated input types to print: all (default) or used
  --non-null WHERE        Where a model's ! applies: input (default), both or none
  --naming HOW            Name types by file (default) or path
  --descriptions HOW      Write descriptions as strings (default) or comments

  -h, --help              Show this text
  -v, --version           Show the version

Exit status: 0 for success, 1 for an error or a stale file, 2 for wrong usage.
`;

const COMMANDS = ["codegen", "schema", "index"] as const;

type Command = typeof COMMANDS[number];

/** What the command line asks for. It is plain data, so a worker can take it. */
export interface Job {
  command: Command;
  dir: string;
  out: string | undefined;
  check: boolean;
  watch: boolean;
  extensions: string[] | undefined;
  exclude: string[];
  importExtension: ImportExtension;
  /** The module from which `codegen` imports the type `Options`. */
  optionsFile: string | undefined;
  with: string[];
  /** Whether `schema` prints a TypeScript type in place of SDL. */
  types: boolean;
  schema: SchemaQLOptions;
}

export class UsageError extends CommonError {
  static override typeName = "UsageError";
}

const OPTIONS = {
  "out": { type: "string" },
  "check": { type: "boolean" },
  "extensions": { type: "string" },
  "exclude": { type: "string", multiple: true },
  "watch": { type: "boolean" },
  "import-extension": { type: "string" },
  "options": { type: "string" },
  "with": { type: "string", multiple: true },
  "types": { type: "boolean" },
  "strict": { type: "boolean" },
  "twins": { type: "string" },
  "non-null": { type: "string" },
  "naming": { type: "string" },
  "descriptions": { type: "string" },
  "help": { type: "boolean", short: "h" },
  "version": { type: "boolean", short: "v" },
} as const;

/** The commands that take each option, where not all do. */
const TAKEN_BY: Record<string, Command[]> = {
  "options": ["codegen"],
  "import-extension": ["index", "codegen"],
  "extensions": ["schema", "index"],
  "with": ["schema", "codegen"],
  "types": ["schema"],
  "strict": ["schema"],
  "twins": ["schema"],
  "non-null": ["schema"],
  "naming": ["schema"],
  "descriptions": ["schema"],
};

function strayMessage(name: string, [owner, other]: Command[]): string {
  const start = `--${name} is an option of ${owner}`;
  if (!other) return `${start} alone.`;
  // The first sentence is a released message, and must stay.
  if (other === "codegen") {
    return `${start} alone. codegen has one of that name too.`;
  }
  return `${start} and ${other}.`;
}

/** Refuses an option that belongs to another command. */
function refuseStray(command: Command, given: object): void {
  for (const [name, commands] of Object.entries(TAKEN_BY)) {
    if (name in given && !commands.includes(command)) {
      throw new UsageError(strayMessage(name, commands));
    }
  }
}

function read(args: string[]) {
  const config = { args, options: OPTIONS, allowPositionals: true } as const;
  for (
    const token of parseArgs({ ...config, strict: false, tokens: true }).tokens
  ) {
    if (token.kind !== "option" || Object.hasOwn(OPTIONS, token.name)) continue;
    const names = Object.keys(OPTIONS).map((it) => `--${it}`);
    throw new UsageError(
      `There is no option '${token.rawName}'. ${suggest(token.rawName, names)}`,
    );
  }
  try {
    return parseArgs(config);
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

function choice<T extends string>(
  flag: string,
  value: string | undefined,
  choices: readonly T[],
): T | undefined {
  if (value === undefined || choices.includes(value as T)) {
    return value as T | undefined;
  }
  throw new UsageError(
    `--${flag} cannot be '${value}'. ${suggest(value, choices)}`,
  );
}

/** Reads the arguments, and throws a `UsageError` for wrong ones. */
export function parseArguments(args: string[]): Job | "help" | "version" {
  const { values, positionals: [name, dir, extra] } = read(args);
  if (values.help) return "help";
  if (values.version) return "version";
  const refuseIf = (wrong: unknown, message: string): void => {
    if (wrong) throw new UsageError(message);
  };

  refuseIf(name === undefined, "Give a command: schema or index, or codegen.");
  const command = COMMANDS.find((it) => it === name);
  if (!command) {
    throw new UsageError(
      `There is no command '${name}'. ${suggest(name!, COMMANDS)}`,
    );
  }
  refuseIf(!dir, `Give the folder: barback ${command} <dir>.`);
  refuseIf(extra !== undefined, `Give one folder; '${extra}' is one too many.`);
  refuseIf(values.out === "", "--out needs the name of a file.");
  refuseIf(
    values.check && values.watch,
    "Use --check or --watch, and not both.",
  );
  for (const glob of values.exclude ?? []) {
    refuseIf(
      !isRelativeGlob(glob),
      `--exclude needs a glob that is relative to the folder, and '${glob}' is none.`,
    );
  }
  refuseStray(command, values);
  refuseIf(
    values.types && values.out && !/\.[cm]?ts$/.test(values.out),
    "With --types, --out must end in .ts, .mts or .cts, as schema.d.ts does.",
  );
  if (command === "index") {
    refuseIf(
      values.check && !values.out,
      "--check needs --out, the file to compare.",
    );
    refuseIf(
      values.watch && !values.out,
      "Without --out, --watch is an option of schema alone.",
    );
    refuseIf(
      values.out && !/\.m?[jt]s$/.test(values.out),
      "--out must end in .ts, .mts, .js or .mjs.",
    );
  }
  if (command === "codegen") {
    refuseIf(values.options === "", "--options needs the name of a file.");
    refuseIf(
      values.out && !/(?<!\.d)\.[cm]?ts$/.test(values.out),
      "--out must end in .ts, .mts or .cts, and not in .d.ts: it exports typeDefs.",
    );
  }
  return {
    command,
    dir: dir!,
    out: values.out,
    check: !!values.check,
    watch: !!values.watch,
    extensions: values.extensions?.split(",").map((it) => it.trim()),
    exclude: values.exclude ?? [],
    importExtension: choice(
      "import-extension",
      values["import-extension"],
      IMPORT_EXTENSIONS,
    ) ?? "ts",
    types: !!values.types,
    optionsFile: values.options,
    with: values.with ?? [],
    schema: {
      strict: values.strict,
      twins: choice("twins", values.twins, CHOICES.twins),
      nonNull: choice("non-null", values["non-null"], CHOICES.nonNull),
      naming: choice("naming", values.naming, CHOICES.naming),
      descriptions: choice(
        "descriptions",
        values.descriptions,
        CHOICES.descriptions,
      ),
    },
  };
}
