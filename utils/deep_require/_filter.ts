import { refuse } from "../../errors/internal.ts";
import { globMatcher, isRelativeGlob, withFolderContents } from "./_glob.ts";

/** Which files a scan takes. Each path is relative to the folder. */
export interface Selection {
  filter: (relativePath: string) => boolean;
  /** Whether a folder is left unread. */
  skipsFolder(relativePath: string): boolean;
}

/** Whether a folder is one in which jest and vitest keep tests and mocks. */
function isTestFolder(relativePath: string): boolean {
  return /(^|\/)__(tests|mocks)__$/.test(relativePath);
}

function selectByGlobs(functionName: string, globs: string[]): Selection {
  const invalid = globs.find((it) => !isRelativeGlob(it.replace(/^!/, "")));
  if (invalid !== undefined) {
    refuse(
      functionName,
      "filter",
      `has '${invalid}', which is not a valid glob inside the folder`,
      "Write a glob relative to the folder, such as 'jobs/**' or '!**/_*'.",
    );
  }
  const excluded = globs.filter((it) => it.startsWith("!"));
  const included = globs.filter((it) => !it.startsWith("!"));
  if (excluded.length && !included.length) included.push("**");

  const isIncluded = globMatcher(included.flatMap(withFolderContents));
  const isExcluded = globMatcher(excluded.map((it) => it.slice(1)));
  return {
    filter: (path) => isIncluded(path) && !isExcluded(path),
    skipsFolder: (path) => isTestFolder(path) || isExcluded(path),
  };
}

/** What the option `filter` selects. */
export function selectionFor(
  functionName: string,
  filter: string | readonly string[] | Selection["filter"] | undefined,
): Selection {
  if (filter === undefined) {
    return { filter: () => true, skipsFolder: isTestFolder };
  }
  // A function decides on the files in test folders too.
  if (typeof filter === "function") return { filter, skipsFolder: () => false };
  return selectByGlobs(functionName, [filter].flat());
}
