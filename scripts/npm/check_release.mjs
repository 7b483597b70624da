// @ts-check
// Stops a release early if npm would refuse it after JSR has published it.

import process from "node:process";
import { publishedMetadata } from "./package.mjs";

const { GITHUB_REF_NAME: tag, GITHUB_REPOSITORY: name } = process.env;
const { version, repository } = publishedMetadata();
const url = `git+https://github.com/${name}.git`;

if (tag !== `v${version}`) {
  console.error(`The tag is '${tag}', and the version is ${version}.`);
  process.exitCode = 1;
}
if (repository?.url !== url) {
  console.error(
    `Provenance needs repository.url in package.json to be '${url}'.`,
  );
  process.exitCode = 1;
}
