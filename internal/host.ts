/** The global object, for what only some runtimes have. */
// dnt-shim-ignore
export const host: object = globalThis;
