/**
 * What a folder of modules gives. Pass your own type to say what is in it, or
 * use `barback index` to have that worked out.
 */
// deno-lint-ignore no-explicit-any -- only the files know, as with require()
export type ModuleTree = Record<string, any>;
