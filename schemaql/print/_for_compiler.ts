import { parse, print, visit } from "graphql";
import { attempt } from "../../internal/attempt.ts";

const CHANGES_A_TYPE = ["external", "key", "oneOf"];

/**
 * Each definition in some SDL, with only what changes a type. The compiler
 * copies all the rest of a text at each step, so it needs a large one in pieces.
 * SDL with a syntax error gives nothing.
 */
export function definitionsForCompiler(sdl: string): string[] | undefined {
  // graphql refuses a document with no definition, and a file may be all comments.
  const document = attempt(() =>
    parse(`${sdl}\nscalar End`, { noLocation: true })
  );
  if (!document) return undefined;
  const bare = visit(document, {
    Directive: ({ name }) =>
      CHANGES_A_TYPE.includes(name.value) ? undefined : null,
    StringValue: (node, key) =>
      key === "description" ? null : { ...node, block: false },
  });
  return bare.definitions.slice(0, -1).map((it) =>
    print(it).replace(/\n */g, "\n")
  );
}
