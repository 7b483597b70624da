/**
 * The command line: `barback codegen` writes the resolver types of `.graphql`
 * files, `barback schema` prints the SDL of a schema folder, and `barback index`
 * writes a module that imports every file of a folder.
 *
 * ```sh
 * deno run --allow-read --allow-env=NODE_ENV jsr:@barback/kit/cli codegen ./schema
 * ```
 *
 * Add `--allow-write` for `--out`. graphql 16 reads `NODE_ENV` as it loads.
 *
 * @module
 */

import { start } from "./cli/start.ts";

export { main } from "./cli/main.ts";

if (import.meta.main) start();
