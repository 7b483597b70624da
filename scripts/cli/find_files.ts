import fs from "node:fs";
import path from "node:path";
import { CONFIG_KEY } from "../../schemaql/internal.ts";
import {
  fileKind,
  fileSystem,
  globMatcher,
  type Layout,
  scan,
  SDL_EXTENSIONS,
  settingsFor,
} from "../../utils/internal.ts";
import type { Job } from "./arguments.ts";
import type { Outcome } from "./outcome.ts";
import { realPath } from "./output.ts";

const CONFIG_FILE = /^schema\.config\.([cm]?[jt]s|json)$/;

/** The files of a job's folder. */
export interface Files extends Layout {
  /** The SDL files that the job does not load, relative to its folder. */
  unloadedSdl: string[];
  /** The warning about SDL files and a config that the job does not load, or "". */
  warning: string;
}

/** Finds the files that a job loads. `isWanted` gets the real path of each. */
export async function findFiles(
  job: Job,
  isWanted: (file: string) => boolean = () => true,
): Promise<Files> {
  const settings = settingsFor(job.command, job.dir, {
    extensions: job.extensions,
  });
  const listed = settings.extensions.map((it) => it.toLowerCase());
  const root = realPath(job.dir);
  const given = job.with.map(realPath);
  const out = job.out && realPath(job.out);
  const unloadedSdl: string[] = [];
  const isExcluded = globMatcher(job.exclude);

  const asked = new Set<string>();
  const filter = (relativePath: string): boolean => {
    // A file with a listed `.api.graphql` is offered again for the added `.graphql`.
    if (asked.has(relativePath)) return false;
    asked.add(relativePath);
    const file = path.join(root, relativePath);
    if (given.includes(file) || isExcluded(relativePath)) return false;
    if (listed.some((it) => relativePath.toLowerCase().endsWith(it))) {
      return isWanted(file);
    }
    if (file !== out) unloadedSdl.push(relativePath);
    return false;
  };
  const extensions = [
    ...settings.extensions,
    ...SDL_EXTENSIONS.filter((it) => !listed.includes(it)),
  ];
  const layout = await scan(fileSystem(), job.dir, {
    ...settings,
    extensions,
    filter,
    skipsFolder: (it) => settings.skipsFolder(it) || isExcluded(it),
  });

  const configs = layout.root.children.has(CONFIG_KEY)
    ? []
    : fs.readdirSync(root).filter((it) =>
      CONFIG_FILE.test(it) && !isExcluded(it)
    );
  const unlisted = [...unloadedSdl, ...configs].map((it) =>
    path.join(job.dir, it)
  );
  return { ...layout, unloadedSdl, warning: warningOf(unlisted, listed) };
}

/** The paths of the SDL files in a job's folder, sorted, or else of its one file. */
export async function findSdlFiles(job: Job): Promise<string[]> {
  if (fs.statSync(job.dir, { throwIfNoEntry: false })?.isFile()) {
    return [job.dir];
  }
  const settings = settingsFor(job.command, job.dir, SDL_EXTENSIONS);
  const isExcluded = globMatcher(job.exclude);
  const found: string[] = [];
  await scan(fileSystem(), job.dir, {
    ...settings,
    // No file joins the tree, where `a.graphql` would clash with `a.gql` or a folder `a`.
    filter(relativePath) {
      if (!isExcluded(relativePath)) found.push(relativePath);
      return false;
    },
    skipsFolder: (it) => settings.skipsFolder(it) || isExcluded(it),
  });
  const given = job.with.map(realPath);
  return found.sort().map((it) => path.join(job.dir, it))
    .filter((it) => !given.includes(realPath(it)));
}

/** Names the files that need another extension, and the flag that loads them. */
function warningOf(unlisted: string[], listed: string[]): string {
  if (unlisted.length === 0) return "";
  const wanted = new Set([
    ...listed,
    ...unlisted.map((it) => path.extname(it).toLowerCase()),
  ]);
  const list = [...wanted].map((it) => it.slice(1)).join(",");
  return [
    ...unlisted.sort().map((it) =>
      `${it}: This ${fileKind(it) === "sdl" ? "SDL" : "config"} is not loaded.`
    ),
    `  To load it, pass --extensions ${list}.\n`,
  ].join("\n");
}

/** The outcome, with the warning at the start of its stderr. */
export function withWarning(outcome: Outcome, { warning }: Files): Outcome {
  return warning
    ? { ...outcome, stderr: warning + (outcome.stderr ?? "") }
    : outcome;
}
