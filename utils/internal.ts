// What this module shares with the command line and does not export to users.

export { assemble } from "./deep_require/_assemble.ts";
export { fileKind, SDL_EXTENSIONS } from "./deep_require/_file_kind.ts";
export { type FileSystem, fileSystem } from "./deep_require/_file_system.ts";
export { globMatcher, isRelativeGlob } from "./deep_require/_glob.ts";
export { hintFor } from "./deep_require/_hints.ts";
export { loadAll } from "./deep_require/_load.ts";
export { settingsFor } from "./deep_require/_options.ts";
export {
  type Folder,
  isFolder,
  type Layout,
  type ModuleFile,
  scan,
} from "./deep_require/_scan.ts";
