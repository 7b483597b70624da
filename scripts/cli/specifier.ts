// How a generated file refers to another file.

/** The values of `--import-extension`. */
export const IMPORT_EXTENSIONS = ["ts", "js", "none"] as const;

export type ImportExtension = typeof IMPORT_EXTENSIONS[number];

/** A file's path as the compiler would emit it: `a.ts` is `a.js`, and `a.mts` is `a.mjs`. */
function emitted(path: string): string {
  return path.replace(/\.([cm]?)ts$/, ".$1js").replace(/\.[jt]sx$/, ".js");
}

/** The quoted specifier of a file, followed by its import attributes if it needs any. */
export function importSource(
  path: string,
  isJson: boolean,
  extension: ImportExtension,
): string {
  // Only `require` and bundlers add an extension, and never `.mjs` or `.cjs`.
  // They take a plain path, and CommonJS has no import attributes.
  if (extension === "none") {
    return JSON.stringify(emitted(path).replace(/\.js$/, ""));
  }
  // Here a specifier is a URL, in which these characters mean something else.
  const url = (extension === "js" ? emitted(path) : path)
    .replace(/[%#?\\\p{Cc}]/gu, encodeURIComponent);
  return JSON.stringify(url) + (isJson ? ' with { type: "json" }' : "");
}
