// The functions of @std/path that the project calls, over node:path.

export { dirname, join, relative } from "node:path";
export {
  fileURLToPath as fromFileUrl,
  pathToFileURL as toFileUrl,
} from "node:url";
