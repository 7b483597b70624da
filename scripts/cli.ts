/**
 * The command line: `barback schema` prints the SDL of a folder of types, and
 * `barback index` writes a module of static imports for a folder.
 *
 * ```sh
 * deno run --allow-read jsr:@barback/kit/cli schema ./schemas
 * ```
 *
 * @module
 */

import { start } from "./cli/start.ts";

export { main } from "./cli/main.ts";

if (import.meta.main) start();
