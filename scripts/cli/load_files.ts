import { formatDiagnostic } from "../../schemaql/internal.ts";
import type { SchemaFault } from "../../schemaql/mod.ts";
import { fileSystem, loadAll, type ModuleFile } from "../../utils/internal.ts";
import { loadDiagnostic } from "./locate.ts";
import { failure, type Outcome } from "./outcome.ts";
import type { SourceFile } from "./source_file.ts";

/** The values of the files that loaded, and the diagnostics of all the sources. */
export interface LoadedFiles {
  values: Map<ModuleFile, unknown>;
  diagnostics: SchemaFault[];
}

/** Loads the files that could be read and decoded. */
export async function loadFiles(
  files: ModuleFile[],
  sources: Map<string, SourceFile>,
): Promise<LoadedFiles> {
  const readable = files.filter((it) => !sources.get(it.path)!.diagnostic);
  const { values, failures } = await loadAll(fileSystem(), readable);
  const diagnostics = [
    ...[...sources.values()].flatMap((it) => it.diagnostic ?? []),
    ...failures.map((it) => loadDiagnostic(it, sources.get(it.fileName!)!)),
  ];
  return { values, diagnostics };
}

export function failureFrom(
  diagnostics: SchemaFault[],
  hasMore = false,
): Outcome {
  const count = `${diagnostics.length} fault${
    diagnostics.length === 1 ? "" : "s"
  }`;
  const last = hasMore ? `${count}, and there are more.` : `${count}.`;
  return failure([...diagnostics.map(formatDiagnostic), last].join("\n\n"));
}
