// Reads the examples of the manual. CONTRIBUTING.md describes how a page marks them up.

import fs from "node:fs";
import process from "node:process";

const ROOT = new URL("../../", import.meta.url);

/** The paragraphs that introduce what an example prints, and the name of each in a step. */
const LABELS = {
  "Output:": "stdout",
  "Log:": "stderr",
  "Fails with:": "failure",
  "Compile error:": "compileError",
};

/** Every page, or those whose path has one of the comma-separated words of `PAGES`. */
export function listPages() {
  const docs = fs.readdirSync(new URL("docs", ROOT), { recursive: true })
    .filter((it) => it.endsWith(".md")).sort().map((it) => `docs/${it}`);
  const wanted = process.env.PAGES?.split(",") ?? [""];
  return ["README.md", ...docs].filter((page) =>
    wanted.some((it) => page.includes(it))
  );
}

export const readPage = (page) => fs.readFileSync(new URL(page, ROOT), "utf8");

/** The projects of every page but Getting started, whose server first_app.check.mjs starts. */
export function listProjects() {
  return listPages().filter((page) => page !== "docs/getting-started.md")
    .flatMap(projectsOf);
}

/** The code blocks of a page. Each has in `expected` the text blocks that follow it. */
export function blocksOf(page) {
  const text = readPage(page);
  if (/^[ >]+```[jt]s/m.test(text)) {
    throw new Error(`${page} has an indented example, which would not run.`);
  }
  const blocks = [];
  for (const match of text.matchAll(/^```(.*)\n([^]*?)^```$/gm)) {
    const [, language, code] = match;
    const before = text.slice(0, match.index).split("\n");
    const label = LABELS[before.at(-3)];
    if (label) blocks.at(-1).expected[label] = code;
    else blocks.push({ language, code, line: before.length, expected: {} });
  }
  return blocks;
}

/**
 * The projects of a page, each `{ name, files, steps, compileError }`. A step
 * has the files that the page has shown up to that point.
 *
 * A page is one project until a block replaces a file. That starts the next
 * project, which keeps the other files and runs the generators again. A block that
 * must not compile is a project of its own, and leaves the page's files alone.
 */
export function projectsOf(page) {
  let current = { name: page, files: {}, steps: [] };
  const projects = [current];
  const addStep = (step) =>
    current.steps.push({ files: { ...current.files }, ...step });
  const fork = (line, file) => {
    const files = { ...current.files, [file.name]: file.code };
    const steps = current.steps.filter(generates)
      .map(({ command }) => ({ files: { ...files }, command }));
    projects.push({ name: `${page}-${line}`, files, steps });
    return projects.at(-1);
  };

  for (const block of blocksOf(page)) {
    const { language, line, expected: { compileError, ...expected } } = block;
    const hasOutput = Object.keys(expected).length > 0;
    const file = fileOf(block);
    if (!file) {
      const steps = language === "sh" ? stepsOf(block.code, hasOutput) : [];
      if (compileError || (hasOutput && steps.length === 0)) {
        throw new Error(`${page}:${line} shows output, and nothing runs.`);
      }
      for (const step of steps) {
        addStep({ ...step, ...(step === steps.at(-1) && expected) });
      }
    } else if (compileError) {
      fork(line, file).compileError = compileError;
    } else {
      if (file.name in current.files) current = fork(line, file);
      current.files[file.name] = file.code;
      if (file.isProgram || hasOutput) {
        addStep({ program: file.name, stdout: "", ...expected });
      }
    }
  }
  return projects.filter(({ files, steps }) =>
    Object.keys(files).length + steps.length > 0
  );
}

/** Whether a project needs no command but `barback`, and imports only packages of Deno's import map. */
export function fitsImportMap({ files, steps }) {
  const { imports } = JSON.parse(readPage("scripts/import_map.json"));
  const packages = Object.values(files).join("\n").matchAll(
    /\b(?:from|import|require)[ (]"(?!node:|@barback)((?:@[\w.-]+\/)?\w[\w.:-]*)/g,
  );
  return [...packages].every(([, name]) => name in imports) &&
    steps.every(({ command }) => !command || command[0] === "barback");
}

/** The file that a block stands for, if any. */
export function fileOf({ language, code, line }) {
  const [firstLine, name] = /^(?:\/\/|#) (\S+\.\w+)\n/.exec(code) ?? [];
  if (name && language !== "sh") {
    // JSON has no comments, so the reader leaves the name out.
    const isJson = name.endsWith(".json");
    return { name, code: isJson ? code.slice(firstLine.length) : code };
  }
  if (!/^[jt]s\b/.test(language)) return undefined;
  return { name: `line_${line}.${language}`, code, isProgram: true };
}

/**
 * The steps of a shell block: each `npx` line, and `node file` if its output is
 * shown. A `--watch` would never end, so it is left out.
 */
function stepsOf(script, hasOutput) {
  return script.replaceAll("\\\n", " ").split("\n").flatMap((line) => {
    const words = line.replace(/ #.*/, "").match(/"[^"]*"|'[^']*'|\S+/g) ?? [];
    const [name, ...args] = words.map((it) => it.replace(/^["']|["']$/g, ""));
    if (name === "npx" && !args.includes("--watch")) return { command: args };
    if (name === "node" && hasOutput) return { program: args[0] };
    return [];
  });
}

function generates({ command, failure }) {
  return ["index", "codegen"].includes(command?.[1]) &&
    !command.includes("--check") && !failure;
}
