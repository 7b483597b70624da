// Self-contained files repeat their scalars, their directives and their `@link`.
// A definition that is identical to one in an earlier file is left out.

import {
  type ASTNode,
  type ConstDirectiveNode,
  type DefinitionNode,
  print,
} from "graphql";
import type { Diagnostics } from "../model/_diagnostics.ts";
import type { SdlFile } from "../model/_plain_sdl.ts";
import { linksIn, specificationOf } from "./_federation.ts";

const REPEATABLE: readonly string[] = [
  "ScalarTypeDefinition",
  "DirectiveDefinition",
  "SchemaDefinition",
];

/** Remembers the definitions and links of earlier files. */
class Seen {
  readonly #texts = new Map<string, SdlFile>();
  readonly #specifications = new Map<string, SdlFile>();
  readonly #diagnostics: Diagnostics;

  constructor(diagnostics: Diagnostics) {
    this.#diagnostics = diagnostics;
  }

  /** Records a node, and returns the first file that has it. */
  firstWith(node: ASTNode, file: SdlFile): SdlFile {
    const text = print(node);
    const first = this.#texts.get(text) ?? file;
    this.#texts.set(text, first);
    return first;
  }

  /** Records a link, and refuses a different link to the same specification. */
  addLink(link: ConstDirectiveNode, file: SdlFile): void {
    const specification = specificationOf(link);
    const first = this.#specifications.get(specification);
    if (!first) {
      this.#specifications.set(specification, file);
      return;
    }
    this.#diagnostics.addAt(
      link,
      `Another @link to ${specification} is in ${
        this.#diagnostics.fileAt(first.path)
      }, and the two differ.`,
      "Keep one, with the imports of both.",
    );
  }
}

/** Splits a definition into the part that is kept and the repeats. */
function withoutRepeats(
  definition: DefinitionNode,
  file: SdlFile,
  seen: Seen,
): [left: DefinitionNode[], repeats: ASTNode[]] {
  if (REPEATABLE.includes(definition.kind)) {
    const first = seen.firstWith(definition, file);
    if (first !== file) return [[], [definition]];
  }
  const repeats: ConstDirectiveNode[] = [];
  for (const link of linksIn(definition)) {
    const first = seen.firstWith(link, file);
    if (first === file) seen.addLink(link, file);
    else repeats.push(link);
  }
  if (repeats.length === 0 || !("operationTypes" in definition)) {
    return [[definition], []];
  }

  const directives = definition.directives!.filter((it) =>
    !repeats.includes(it)
  );
  const isEmpty = directives.length === 0 && !definition.operationTypes?.length;
  return isEmpty
    ? [[], [definition]]
    : [[{ ...definition, directives }], repeats];
}

export function dropRepeats(
  files: SdlFile[],
  diagnostics: Diagnostics,
): SdlFile[] {
  const seen = new Seen(diagnostics);
  return files.map((file) => {
    const all = file.definitions.map((it) => withoutRepeats(it, file, seen));
    return {
      ...file,
      definitions: all.flatMap(([left]) => left),
      repeats: all.flatMap(([, repeats]) => repeats),
    };
  });
}
