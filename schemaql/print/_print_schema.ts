import type { Type } from "../model/_model.ts";
import type { PlainSdl, SdlFile, SdlType } from "../model/_plain_sdl.ts";
import type { SchemaQLOptions } from "../model/types.ts";
import { printSdl } from "./_print_sdl.ts";
import { printType } from "./_print_type.ts";
import { rootDescriptions } from "./_root_descriptions.ts";

/** What is printed of a schema. */
export interface Printable {
  types: Type[];
  plainSdl: PlainSdl;
  options: SchemaQLOptions;
}

/** Prints the models and their generated input types, and then the tree's plain SDL. */
export function printSchema({ types, plainSdl, options }: Printable): string {
  const files = new Map<SdlFile, SdlType[]>();
  for (const file of plainSdl.files) {
    if (!file.isOutside && file.model.trim()) files.set(file, []);
  }
  for (const type of plainSdl.types) files.get(type.file)?.push(type);

  // A model's description that is printed as a comment can stay where it is.
  const described = options.descriptions === "comments" ? [] : types;
  const descriptions = rootDescriptions([...files.values()].flat(), described);
  const printModel = (type: Type): string => {
    const isMoved = descriptions.has(type.name) && described.includes(type);
    const source = isMoved ? { ...type.source, description: "" } : type.source;
    return printType({ ...type, source }, options);
  };
  return [
    ...types.map(printModel),
    ...[...files].map(([file, own]) => printSdl(file, own, descriptions)),
  ].join("\n");
}

/** Whether the tree itself defines a type. */
export function hasType({ types, plainSdl }: Printable): boolean {
  return types.length > 0 || plainSdl.types.some((it) => !it.file.isOutside);
}
