// Some pages are whole projects, which `deno test --doc` cannot run.

import fs from "node:fs";

/** Those that are no recipes. They run on Deno too. */
export const PROJECTS = [
  "README.md",
  "docs/typed-api.md",
  "docs/migrating/graphql-codegen.md",
];

/**
 * The project on a page. A code block that starts with `// name` or `# name` is that file.
 * Its `programs` are the files that assert something, and its `commands` are
 * what the page has the reader run by npx.
 */
export function projectOf(page) {
  const text = fs.readFileSync(
    new URL(`../../${page}`, import.meta.url),
    "utf8",
  );
  const files = {};
  for (const [, language, code] of text.matchAll(/^```(\w+)\n(.*?)^```/gms)) {
    const name = /^(?:\/\/|#) (\S+)\n/.exec(code)?.[1];
    if (name) files[name] = code;
    else if (/^[jt]s$/.test(language)) {
      throw new Error(
        `A block of ${page} has no file name, and would not run.`,
      );
    }
  }
  return {
    files,
    programs: Object.keys(files).filter((it) => /node:assert/.test(files[it])),
    commands: [...text.matchAll(/(?:^|\/\/ )npx (.*)/gm)].map(([, line]) =>
      line.split(" ")
    ),
  };
}
