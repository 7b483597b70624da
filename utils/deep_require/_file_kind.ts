/** How a file gives its value: by being run, parsed or read. */
export type FileKind = "module" | "json" | "sdl";

export const SDL_EXTENSIONS = [".graphql", ".graphqls", ".gql"];

export function fileKind(path: string): FileKind {
  const name = path.toLowerCase();
  if (name.endsWith(".json")) return "json";
  return SDL_EXTENSIONS.some((it) => name.endsWith(it)) ? "sdl" : "module";
}
