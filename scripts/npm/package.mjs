// @ts-check
// The entry points and the metadata, which the dnt build and the tsc build share.
// This file is JavaScript because `prepare` runs on Node 20, without Deno.

import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));

/** The source of the `barback` bin. */
export const BIN = "./scripts/cli/bin.ts";

/** @param {string} name */
function readJson(name) {
  return JSON.parse(fs.readFileSync(path.join(ROOT, name), "utf8"));
}

/**
 * The entry points of deno.json, each with its source. `./cli` leaves out the
 * few lines that start the program, which for npm are in the bin.
 *
 * @returns {[name: string, source: string][]}
 */
export function entryPoints() {
  return Object.entries({
    ...readJson("deno.json").exports,
    "./cli": "./scripts/cli/main.ts",
  });
}

/**
 * @param {"esm" | "script"} format
 * @param {string} source
 * @param {string} extension
 */
export function built(format, source, extension = ".js") {
  return `./${format}/${source.slice("./".length, -".ts".length)}${extension}`;
}

/** The members of package.json that follow from deno.json. */
export function derivedMetadata() {
  const { name, version, license } = readJson("deno.json");
  /** @type {(format: "esm" | "script", source: string) => object} */
  const target = (format, source) => ({
    types: built(format, source, ".d.ts"),
    default: built(format, source),
  });
  const entries = entryPoints();
  return {
    name,
    version,
    license,
    main: built("script", "./mod.ts"),
    types: built("script", "./mod.ts", ".d.ts"),
    exports: {
      ...Object.fromEntries(
        entries.map((
          [entry, source],
        ) => [entry, {
          import: target("esm", source),
          require: target("script", source),
        }]),
      ),
      "./package.json": "./package.json",
    },
    // For a TypeScript whose moduleResolution does not read `exports`.
    typesVersions: {
      "*": Object.fromEntries(
        entries.filter(([entry]) => entry !== ".").map((
          [entry, source],
        ) => [entry.slice("./".length), [built("script", source, ".d.ts")]]),
      ),
    },
    bin: { barback: built("esm", BIN).slice("./".length) },
    sideEffects: [built("esm", BIN)],
  };
}

/** The package.json of the published package. */
export function publishedMetadata() {
  const { scripts: _scripts, devDependencies: _dev, ...rest } = readJson(
    "package.json",
  );
  return { ...rest, ...derivedMetadata() };
}
