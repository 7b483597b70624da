import { declareSchema } from "../../schemaql/internal.ts";
import { generatedFile, sdlType } from "./generated.ts";

/** What `barback schema --types` prints: a module that exports `Schema` and imports nothing. */
export function schemaTypeModule(sdl: string): string {
  return generatedFile("schema", [
    `export type Schema = ${sdlType("Sdl", "")};`,
    `interface Sdl ${declareSchema(sdl)}`,
  ]);
}
