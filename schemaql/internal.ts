// What this module shares internally with the command line. Users cannot import it.

export { CHOICES } from "./model/_choices.ts";
export { compile } from "./_compile.ts";
export { formatDiagnostic, positionIn } from "./model/_diagnostics.ts";
export { normalize } from "./model/_model.ts";
export { isDocument } from "./model/_plain_sdl.ts";
export { sdlText } from "./read/_tree_values.ts";
export {
  CONFIG_KEY,
  configOf,
  contradiction,
  joinOptions,
} from "./model/_options.ts";
export { declareSchema, declareSdl } from "./read/_declare_sdl.ts";
export { findCopies } from "./codegen/_find_copies.ts";
export { printModule } from "./codegen/_print_module.ts";
