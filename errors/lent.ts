// All that this module lends to the others and does not export to users.

export { defaultBody, disclose } from "./answer/_disclose.ts";
export type { Definition } from "./base/_definition.ts";
export { isLibraryError } from "./base/_is_library_error.ts";
export { state } from "./base/_state.ts";
export { standardStatusName } from "./base/_status_names.ts";
export { checkOptions } from "./catalogue/_check_options.ts";
export { refuse } from "./catalogue/_refuse.ts";
