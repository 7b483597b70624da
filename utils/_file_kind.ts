/** How a file gives its value: by being run, parsed or read. */
export type FileKind = "module" | "json" | "sdl";

export function fileKind(path: string): FileKind {
  if (/\.json$/i.test(path)) return "json";
  return /\.(graphqls?|gql)$/i.test(path) ? "sdl" : "module";
}
