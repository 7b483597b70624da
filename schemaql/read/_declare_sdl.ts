import { isExecutableDefinitionNode, parse } from "graphql";
import { Diagnostics } from "../model/_diagnostics.ts";
import { normalize } from "../model/_model.ts";
import type { SchemaFault } from "../model/types.ts";
import { printDeclarations } from "../print/_print_declarations.ts";
import { printJsDoc } from "../print/_print_jsdoc.ts";
import { parseSdl, typesIn } from "./_parse_sdl.ts";

/** SDL as TypeScript, or the reason why the SDL cannot be parsed. */
export interface DeclaredSdl {
  /** The body of an interface. A file of operations is no schema, and has none. */
  declarations: string | undefined;
  diagnostics: SchemaFault[];
}

/**
 * Parses one file of SDL, and prints its declarations.
 *
 * @param fileName The name by which the comments refer to the file.
 */
export function declareSdl(sdl: string, fileName: string): DeclaredSdl {
  const diagnostics = new Diagnostics();
  // It is parsed as outside SDL, because an indexed folder may hold operations.
  const file = parseSdl({ path: [], model: normalize(sdl) }, true, diagnostics);
  const isSchema = file && !file.definitions.some(isExecutableDefinitionNode);
  return {
    declarations: isSchema
      ? printDeclarations(
        file.definitions,
        typesIn(file),
        (node) => printJsDoc(node, fileName),
      )
      : undefined,
    diagnostics: diagnostics.list,
  };
}

/** The declarations of a whole schema that `compile` printed. It may be larger than one file may. */
export function declareSchema(sdl: string): string {
  const { definitions } = parse(sdl, { noLocation: true });
  const file = {
    path: [],
    model: sdl,
    isOutside: false,
    definitions,
    repeats: [],
  };
  return printDeclarations(definitions, typesIn(file), printJsDoc);
}
