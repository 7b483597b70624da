// The matcher of `filter` and of `--exclude`. `path.matchesGlob` is missing
// from Node 20.16, and experimental until 22.20.

import { attempt } from "../../internal/attempt.ts";

/** A wildcard, a `[set]`, a `{list}` that may hold further lists, or one character. */
const TOKEN = /\*\*\/|\*\*|\[[!^]?[^\]]+\]|\{(?:[^{}]|\{[^{}]*\})*\}|\\?./gsu;

/** A comma that is not inside an inner list. */
const OUTER_COMMA = /,(?![^{}]*\})/;

/** A glob that ends in a slash or has no wildcard may be the name of a folder. */
const MAY_NAME_FOLDER = /\/$|^[^*?]*$/;

function tokenToSource(token: string): string {
  if (token === "**/") return "(?:.*/)?";
  if (token === "**") return ".*";
  if (token === "*") return "[^/]*";
  if (token === "?") return "[^/]";
  if (/^\[.+\]$/s.test(token)) return token.replace(/^\[[!^]/, "(?!/)[^");
  if (/^\{.*\}$/s.test(token)) {
    const choices = token.slice(1, -1).split(OUTER_COMMA);
    return `(?:${choices.map(toSource).join("|")})`;
  }
  const character = token.replace(/^\\(?=.)/s, "");
  return character.replace(/[$()*+.?[\\\]^{|}]/, "\\$&");
}

function toSource(glob: string): string {
  return glob.replace(TOKEN, tokenToSource);
}

function trimmed(glob: string): string {
  return glob.replace(/^(\.\/)+|\/+$/g, "");
}

/** The relative paths that a glob matches. It throws for a range such as `[z-a]`. */
function globToRegExp(glob: string): RegExp {
  return new RegExp(`^${toSource(trimmed(glob))}$`, "su");
}

/** Whether `glob` is well formed, and does not start outside the folder. */
export function isRelativeGlob(glob: string): boolean {
  return !/^(\/|\.\.\/|$)/.test(glob) &&
    attempt(() => globToRegExp(glob)) !== undefined;
}

/** A test of whether any of the globs matches a relative path. */
export function globMatcher(
  globs: readonly string[],
): (relativePath: string) => boolean {
  const patterns = globs.map(globToRegExp);
  return (relativePath) => patterns.some((it) => it.test(relativePath));
}

/** `glob`, and a glob for the contents of the folder that it may name. */
export function withFolderContents(glob: string): string[] {
  if (!MAY_NAME_FOLDER.test(glob)) return [glob];
  const contents = `${trimmed(glob) || "."}/**`;
  return glob.endsWith("/") ? [contents] : [glob, contents];
}
