// All that this module lends to the command line and does not export to users.

export { CHOICES } from "./_choices.ts";
export { compile } from "./_compile.ts";
export { formatFault, positionIn } from "./_faults.ts";
export { normalize } from "./_model.ts";
export { isDocument, sdlText } from "./_values.ts";
