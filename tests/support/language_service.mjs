import path from "node:path";

function remembering(read) {
  const results = new Map();
  return (file) => {
    if (!results.has(file)) results.set(file, read(file));
    return results.get(file);
  };
}

/**
 * TypeScript's language service on some files of a folder, as an editor runs it.
 *
 * @param ts The `typescript` module.
 * @param options Compiler options as tsconfig.json has them, added to strict defaults.
 */
export function openEditor(ts, dir, names, options = {}) {
  // An editor does not go back to the disk after each edit.
  const disk = Object.fromEntries(
    ["readFile", "fileExists", "directoryExists", "realpath"].map((
      name,
    ) => [name, remembering(ts.sys[name])]),
  );
  const edits = new Map();
  const textOf = (file) => edits.get(file)?.text ?? disk.readFile(file);
  const settings = ts.convertCompilerOptionsFromJson({
    strict: true,
    skipLibCheck: true,
    module: "nodenext",
    target: "es2022",
    lib: ["es2022"],
    types: [],
    ...options,
  }, dir).options;
  const service = ts.createLanguageService({
    ...ts.sys,
    ...disk,
    useCaseSensitiveFileNames: () => true,
    getCurrentDirectory: () => dir,
    getCompilationSettings: () => settings,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => names.map((it) => path.join(dir, it)),
    getScriptVersion: (file) => `${edits.get(file)?.version ?? 0}`,
    getScriptSnapshot: (file) =>
      disk.fileExists(file)
        ? ts.ScriptSnapshot.fromString(textOf(file))
        : undefined,
  });

  /** A file and the offset of `|` in `snippet`, which must occur in that file. */
  const place = (name, snippet) => {
    const file = path.join(dir, name);
    const start = textOf(file).indexOf(snippet.replace("|", ""));
    if (start < 0) throw new Error(`${name} does not contain ${snippet}`);
    return [file, start + snippet.indexOf("|")];
  };

  return {
    /** The lines of a file, counted from 0, in which the editor strikes a name through. */
    deprecations: (name) =>
      service.getSuggestionDiagnostics(path.join(dir, name))
        .filter((it) => it.reportsDeprecated)
        .map(({ file, start }) =>
          file.getLineAndCharacterOfPosition(start).line
        ),
    /** Changes a file in the editor, without saving it. */
    edit(name, text) {
      const file = path.join(dir, name);
      edits.set(file, { text, version: (edits.get(file)?.version ?? 0) + 1 });
    },
    completions: (name, snippet) =>
      service.getCompletionsAtPosition(...place(name, snippet), {})
        ?.entries.map((it) => it.name) ?? [],
    /** The documentation and the tags of a hover. */
    hover(name, snippet) {
      const info = service.getQuickInfoAtPosition(...place(name, snippet));
      return {
        text: ts.displayPartsToString(info?.documentation),
        tags:
          info?.tags?.map((it) =>
            `@${it.name} ${ts.displayPartsToString(it.text)}`
          ) ?? [],
      };
    },
    /** Each definition's file, the text before the definition, and its name. */
    definitions: (name, snippet) =>
      service.getDefinitionAtPosition(...place(name, snippet))?.map(
        ({ fileName, textSpan: { start, length } }) => ({
          file: path.relative(dir, fileName),
          before: textOf(fileName).slice(0, start),
          name: textOf(fileName).slice(start, start + length),
        }),
      ) ?? [],
    /** The names that an editor strikes through in a file. */
    struckThrough: (name) =>
      service.getSuggestionDiagnostics(path.join(dir, name))
        .filter((it) => it.reportsDeprecated)
        .map(({ file, start, length }) =>
          file.text.slice(start, start + length)
        ),
    /** A file's declarations, and the codes of the errors in writing them. It needs `declaration`. */
    declarations(name) {
      const { outputFiles, diagnostics } = service.getEmitOutput(
        path.join(dir, name),
        true,
      );
      const codes = diagnostics.map((it) => it.code);
      return { text: outputFiles[0]?.text ?? "", codes };
    },
    errors: (name) =>
      service.getSemanticDiagnostics(path.join(dir, name)).map((it) =>
        ts.flattenDiagnosticMessageText(it.messageText, "\n")
      ),
  };
}
