// What this module shares with the command line and does not export to users.

export { assemble } from "./_assemble.ts";
export { fileKind, SDL_EXTENSIONS } from "./_file_kind.ts";
export { type FileSystem, fileSystem } from "./_file_system.ts";
export { hintFor } from "./_hints.ts";
export { loadAll } from "./_load.ts";
export { settingsFor } from "./_options.ts";
export {
  type Folder,
  isFolder,
  type Layout,
  type ModuleFile,
  scan,
} from "./_scan.ts";
