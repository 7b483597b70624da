// A runtime says why it cannot load a file, and not what to do about it.

import { peek } from "../internal/attempt.ts";
import { host } from "../internal/host.ts";
import { show } from "../internal/show.ts";

const RUNNER =
  "Under vitest or jest, pass { import: (url) => import(url) }, or { require } to deepRequireSync().";

/** What Node says of TypeScript that is meant for a compiler or a bundler. */
const NEEDS_A_COMPILER =
  /^(ERR_UNSUPPORTED_(TYPESCRIPT_SYNTAX|NODE_MODULES_TYPE_STRIPPING|DIR_IMPORT)|(ERR_)?MODULE_NOT_FOUND)$/;

/** What it says of an ES module that it has read as CommonJS. */
const READ_AS_COMMONJS =
  /Unexpected token 'export'|Cannot use import statement outside a module/;

function runsTypeScript(): boolean {
  const features = peek(peek(host, "process"), "features");
  return "Deno" in host || "Bun" in host || !!peek(features, "typescript");
}

/** The way out, for a module that the runtime itself has failed to load. */
export function hintFor(path: string, cause: unknown): string | undefined {
  const code = show(peek(cause, "code"));
  const message = show(peek(cause, "message"));
  const extension = path.slice(path.lastIndexOf("."));
  const isTypeScript = /^\.[cm]?tsx?$/i.test(extension);
  const isUnreadable = code === "ERR_UNKNOWN_FILE_EXTENSION" ||
    peek(cause, "name") === "SyntaxError";

  if (isUnreadable && extension !== extension.toLowerCase()) {
    return `This runtime may know the extension only as '${extension.toLowerCase()}'. Rename the file.`;
  }
  // jest runs code in a context that has no import() of the runtime's.
  if (code.startsWith("ERR_VM_") || /\bjest\b/i.test(message)) return RUNNER;
  if (isTypeScript && isUnreadable && !runsTypeScript()) {
    return `TypeScript needs Deno, Bun, Node 22.18 or later, or a loader such as tsx. ${RUNNER}`;
  }
  if (READ_AS_COMMONJS.test(message)) {
    return `It was read as CommonJS. Rename it to end in ${
      isTypeScript ? ".mts" : ".mjs"
    }, or set "type": "module" in package.json. ${RUNNER}`;
  }
  if (isTypeScript && NEEDS_A_COMPILER.test(code)) {
    return `The runtime loads it as it is written, with no compiler's paths or transforms. ${RUNNER}`;
  }
  return undefined;
}
