// A runtime says why it cannot load a file. These hints say what to do about it.

import { peek } from "../../internal/attempt.ts";
import { host } from "../../internal/host.ts";
import { show } from "../../errors/internal.ts";

const RUNNER =
  "Under vitest or jest, pass { import: (url) => import(url) }, or { require } to deepRequireSync().";

const AS_WRITTEN =
  "The runtime loads it as it is written, with no compiler's paths or transforms.";

/** Node's codes for TypeScript that needs a compiler or a bundler. */
const NEEDS_A_COMPILER =
  /^(ERR_UNSUPPORTED_(TYPESCRIPT_SYNTAX|NODE_MODULES_TYPE_STRIPPING|DIR_IMPORT)|(ERR_)?MODULE_NOT_FOUND)$/;

/** Node's messages for an ES module that was read as CommonJS. */
const READ_AS_COMMONJS =
  /Unexpected token 'export'|Cannot use import statement outside a module/;

const LACKS_PERMISSION = /run again with the --allow-\w+ flag/;

function runsTypeScript(): boolean {
  const features = peek(peek(host, "process"), "features");
  return "Deno" in host || "Bun" in host || !!peek(features, "typescript");
}

/** How Node, Bun and Deno report a missing package or alias. */
const MISSING_NAME =
  /(?:Cannot find (?:package|module)|Invalid module|[Ii]mport(?: specifier| path)?) ['"](?![./]|file:|\w:)([^'"]+)['"]/;

/**
 * The fix for a module that the runtime failed to load.
 *
 * @param withLoader How the caller gets a loader that compiles.
 */
export function hintFor(
  path: string,
  cause: unknown,
  withLoader: string = RUNNER,
): string | undefined {
  const code = show(peek(cause, "code"));
  const message = show(peek(cause, "message"));
  const extension = path.slice(path.lastIndexOf("."));
  const isTypeScript = /^\.[cm]?tsx?$/i.test(extension);
  const isUnreadable = code === "ERR_UNKNOWN_FILE_EXTENSION" ||
    peek(cause, "name") === "SyntaxError";

  // Deno's own message names the flag and the path.
  if (LACKS_PERMISSION.test(message)) return undefined;
  if (isUnreadable && extension !== extension.toLowerCase()) {
    return `This runtime may know the extension only as '${extension.toLowerCase()}'. Rename the file.`;
  }
  // jest runs code in a context without the runtime's import().
  if (code.startsWith("ERR_VM_") || /\bjest\b/i.test(message)) return RUNNER;
  if (isTypeScript && isUnreadable && !runsTypeScript()) {
    return `TypeScript needs Deno, Bun, Node 22.18 or later, or a loader such as tsx. ${withLoader}`;
  }
  if (READ_AS_COMMONJS.test(message)) {
    return `It was read as CommonJS. Rename it to end in ${
      isTypeScript ? ".mts" : ".mjs"
    }, or set "type": "module" in package.json. ${withLoader}`;
  }
  const missing = MISSING_NAME.exec(message)?.[1];
  if (missing && "Deno" in host) {
    return `If '${missing}' is an alias, add it to the imports of deno.json: Deno does not run by the paths of a tsconfig.json. If it is a package, add that.`;
  }
  if (missing) {
    return `If '${missing}' is a package, install it. If it is an alias, the runtime does not read the paths of a tsconfig.json. ${withLoader}`;
  }
  if (isTypeScript && NEEDS_A_COMPILER.test(code)) {
    // Node's loaders are no help on Deno.
    return "Deno" in host ? AS_WRITTEN : `${AS_WRITTEN} ${withLoader}`;
  }
  return undefined;
}
