// Keeps the test suites of earlier releases running on today's code. They start
// `deno check --config deno.json` on files that import zod, which deno.json no
// longer lists. `npm test` preloads this file to give those commands the import map.

import { fromFileUrl } from "@std/path";

const CONFIG = fromFileUrl(new URL("../../deno.json", import.meta.url));
const IMPORT_MAP = fromFileUrl(new URL("../import_map.json", import.meta.url));

Deno.Command = class extends Deno.Command {
  constructor(program: string | URL, options: Deno.CommandOptions = {}) {
    const [subcommand, ...rest] = options.args ?? [];
    const needsMap = subcommand === "check" && rest.includes(CONFIG) &&
      !rest.includes("--import-map");
    super(
      program,
      needsMap
        ? { ...options, args: ["check", "--import-map", IMPORT_MAP, ...rest] }
        : options,
    );
  }
};
