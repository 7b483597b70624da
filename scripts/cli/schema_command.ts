import { peek } from "../../internal/attempt.ts";
import { compile, formatFault, parseOutside } from "../../schemaql/lent.ts";
import type { SchemaFault } from "../../schemaql/mod.ts";
import {
  assemble,
  fileSystem,
  type Folder,
  isFolder,
  loadAll,
  type ModuleFile,
  scan,
  settingsFor,
} from "../../utils/lent.ts";
import type { Job } from "./arguments.ts";
import { inFile, loadFault } from "./locate.ts";
import { failure, type Outcome } from "./outcome.ts";
import { deliver, realPath } from "./output.ts";
import { readSource } from "./source_file.ts";

/** The file that a path in the tree is in. */
function fileAt(
  folder: Folder,
  [key, ...rest]: string[],
): ModuleFile | undefined {
  const node = folder.children.get(key!);
  if (!node) return folder.index;
  return isFolder(node) ? fileAt(node, rest) : node;
}

/** Takes the files that have no value out of the folder, and lists their names. */
function prune(folder: Folder, values: Map<ModuleFile, unknown>): string[] {
  return [...folder.children].flatMap(([key, node]) => {
    const file = isFolder(node) ? node.index : node;
    const names = isFolder(node) ? prune(node, values) : [];
    if (file && !values.has(file)) {
      names.push(key);
      if (isFolder(node)) node.index = undefined;
      else folder.children.delete(key);
    }
    if (isFolder(node) && !node.index && node.children.size === 0) {
      folder.children.delete(key);
    }
    return names;
  });
}

function faulty(faults: SchemaFault[]): Outcome {
  const count = `${faults.length} fault${faults.length === 1 ? "" : "s"}.`;
  return failure([...faults.map(formatFault), count].join("\n\n"));
}

/** `barback schema`, once. */
export async function schemaCommand(job: Job): Promise<Outcome> {
  const fs = fileSystem();
  const { root, files } = await scan(
    fs,
    job.dir,
    settingsFor("schema", job.dir, { extensions: job.extensions }),
  );
  if (files.length === 0) {
    return failure(
      `${job.dir}: There is no schema file in the folder.\n  Its own index is skipped, and .json needs --extensions.`,
    );
  }
  const inputs = [...files.map((it) => it.path), ...job.with];
  if (job.out && inputs.map(realPath).includes(realPath(job.out))) {
    return failure(
      `${job.out}: This is one of the inputs.\n  Choose another --out.`,
    );
  }

  const sources = new Map(inputs.map((path) => [path, readSource(path)]));
  const faults = [...sources.values()].flatMap((it) => it.fault ?? []);
  const isSound = (path: string): boolean => !sources.get(path)!.fault;

  const { values, failures } = await loadAll(
    fs,
    files.filter((it) => isSound(it.path)),
  );
  faults.push(
    ...failures.map((it) => loadFault(it, sources.get(it.fileName!)!)),
  );

  const given = parseOutside(
    new Map(
      job.with.filter(isSound).map((path) => [path, sources.get(path)!.text]),
    ),
  );
  faults.push(...given.faults);
  // Without all the outside definitions, no name can be called undefined.
  const isComplete = given.faults.length === 0 && job.with.every(isSound);
  const unloaded = prune(root, values);
  const tree = assemble(root, values);
  const compiled = compile(
    tree,
    job.schema,
    isComplete ? { outside: given.outside, unloaded } : undefined,
  );

  for (const fault of compiled.faults) {
    const keys = fault.path.split("/");
    const file = job.with.includes(fault.path) ? undefined : fileAt(root, keys);
    const model = peek(keys.reduce(peek, tree), "model");
    faults.push(file ? inFile(fault, model, sources.get(file.path)!) : fault);
  }
  return faults.length ? faulty(faults) : deliver(compiled.sdl, job);
}
