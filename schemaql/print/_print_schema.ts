import type { Type } from "../model/_model.ts";
import type { PlainSdl, SdlFile, SdlType } from "../model/_plain_sdl.ts";
import type { SchemaQLOptions } from "../model/types.ts";
import { printSdl } from "./_print_sdl.ts";
import { printType } from "./_print_type.ts";

/** What is printed of a schema. */
export interface Printable {
  types: Type[];
  plainSdl: PlainSdl;
  options: SchemaQLOptions;
}

/** The models and their twins, and then the tree's plain SDL. */
export function printSchema({ types, plainSdl, options }: Printable): string {
  const files = new Map<SdlFile, SdlType[]>();
  for (const file of plainSdl.files) {
    if (!file.isOutside && file.model.trim()) files.set(file, []);
  }
  for (const type of plainSdl.types) files.get(type.file)?.push(type);
  return [
    ...types.map((it) => printType(it, options)),
    ...[...files].map(([file, own]) => printSdl(file, own)),
  ].join("\n");
}

/** Whether the tree itself defines a type. */
export function hasType({ types, plainSdl }: Printable): boolean {
  return types.length > 0 || plainSdl.types.some((it) => !it.file.isOutside);
}
