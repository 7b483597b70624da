// Writes the public declarations of each entry to api/, with API Extractor.
//
//   node api_report.mjs [--check] [report]…
//
// It reads the declarations in esm/, which `npm run prepare` builds. With
// `--check` it writes nothing, and fails if a report is stale.

import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import process from "node:process";
import { parseArgs } from "node:util";
import {
  CompilerState,
  Extractor,
  ExtractorConfig,
} from "@microsoft/api-extractor";
import { built, entryPoints, ROOT } from "../../scripts/npm/package.mjs";

const REPORTS = path.join(ROOT, "api");

const { values: { check }, positionals: chosen } = parseArgs({
  allowPositionals: true,
  options: { check: { type: "boolean" } },
});

const declarationsOf = (source) =>
  path.join(ROOT, built("esm", source, ".d.ts"));
const ALL_DECLARATIONS = entryPoints().map(([, source]) =>
  declarationsOf(source)
);

/** One compilation serves every entry. */
let compilerState;

/** Writes the report of one declaration file into a folder. */
function extract(declarations, name, folder) {
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: path.join(ROOT, "package.json"),
    configObject: {
      projectFolder: ROOT,
      mainEntryPointFilePath: declarations,
      newlineKind: "lf",
      compiler: {
        // types.check.mjs checks the declarations.
        skipLibCheck: true,
        overrideTsconfig: {
          files: ALL_DECLARATIONS,
          compilerOptions: {
            strict: true,
            skipLibCheck: true,
            module: "nodenext",
            target: "es2022",
            types: ["node"],
          },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: folder,
        reportTempFolder: path.join(folder, "temp"),
        // A private helper type is as much a part of a signature as an exported one.
        includeForgottenExports: true,
        tagsToReport: { "@deprecated": true },
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: "error" } },
        extractorMessageReporting: { default: { logLevel: "none" } },
        tsdocMessageReporting: { default: { logLevel: "none" } },
      },
    },
  });
  compilerState ??= CompilerState.create(config);
  const { succeeded } = Extractor.invoke(config, {
    compilerState,
    localBuild: true,
    messageCallback(message) {
      message.handled = message.logLevel !== "error";
    },
  });
  if (!succeeded) throw new Error(`API Extractor cannot read ${declarations}.`);
}

/** The root entry only joins the others, so its own lines are its report. */
function copyRoot(declarations, name, folder) {
  const lines = fs.readFileSync(declarations, "utf8").replace(
    /\/\*\*[^]*?\*\/\n/g,
    "",
  );
  fs.writeFileSync(
    path.join(folder, `${name}.api.md`),
    `## API Report File for "@barback/kit"\n\n\`\`\`ts\n${lines}\`\`\`\n`,
  );
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "barback-api-"));
try {
  for (const [entry, source] of entryPoints()) {
    const name = entry === "." ? "kit" : entry.slice(2).replaceAll("/", "-");
    if (chosen.length > 0 && !chosen.includes(name)) continue;
    const write = entry === "." ? copyRoot : extract;
    write(declarationsOf(source), name, scratch);

    const [kept, fresh] = [REPORTS, scratch].map((folder) =>
      path.join(folder, `${name}.api.md`)
    );
    if (!check) fs.cpSync(fresh, kept);
    else if (
      spawnSync("diff", ["-uN", kept, fresh], { stdio: "inherit" }).status !== 0
    ) {
      console.error(
        `api/${name}.api.md is stale. A released declaration must not change. ` +
          "If this change only adds to the API, run `npm run api`.",
      );
      process.exitCode = 1;
    }
  }
} finally {
  fs.rmSync(scratch, { recursive: true });
}
