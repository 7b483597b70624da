import type { Wording } from "../base/_definition.ts";
import { clause } from "../base/_prose.ts";

/** " '/a/b'", " in directory '/a'" and so on, to follow "file" or "directory". */
export function describePath(
  { say, given, ignores }: Wording<
    { dirPath?: unknown; fileName?: unknown; resource?: unknown }
  >,
  ofDirectory?: boolean,
): string {
  // Part of a path gives the rest away, so any of these hides all of it.
  if (["fileName", "dirPath", "resource"].some(ignores)) return "";
  // A resource replaces the path, whether the caller or a subclass names it.
  const isGeneric = [undefined, "file", "directory"].includes(say("resource"));
  if (given("resource") !== undefined || !isGeneric) return "";
  const directory = say("dirPath");
  const file = say("fileName");
  if (ofDirectory) return clause(" '", directory, "'");
  if (file === undefined) return clause(" in directory '", directory, "'");
  if (!directory) return ` '${file}'`;
  const separator = /^[a-z]:$|^[^/]*\\/i.test(directory) ? "\\" : "/";
  return ` '${directory.replace(/[\\/]*$/, separator)}${
    file.replace(/^[\\/]+/, "")
  }'`;
}
