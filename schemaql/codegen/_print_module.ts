// Prints the module that `barback codegen` writes. It only restates the schema: the
// rules about options, results and gaps are in types.ts, which shares them with inference/.

import type { NamedNode, PlainSdl } from "../model/_plain_sdl.ts";
import { printDeclarations } from "../print/_print_declarations.ts";
import { printJsDoc } from "../print/_print_jsdoc.ts";
import type { Lines } from "../print/_typescript.ts";
import { catalogueOf } from "./_catalogue.ts";
import { declaredName, Names } from "./_names.ts";
import {
  printHelpers,
  printResolverMap,
  printResolvers,
} from "./_print_resolvers.ts";
import { printDefaults, printTables } from "./_print_sources.ts";
import { printArguments, printOwnName } from "./_print_values.ts";
import { literals, type Printing, typeAlias } from "./_printing.ts";

/** How a generated module refers to other files. */
export interface References {
  /** The quoted specifier of the module that exports `Options`, if there is one. */
  options: string | undefined;
  /** The name by which comments refer to an SDL file. */
  fileName(path: string): string;
}

/** A generated module. */
export interface PrintedModule {
  text: string;
  /** A sentence for each generated name that the schema has taken. */
  clashes: string[];
}

function printImports({ options }: References): Lines {
  return [
    'import type { Codegen as $ } from "@barback/kit/schemaql";',
    options
      ? `import type { Options as $Options } from ${options};`
      : "\ntype $Options = {};",
  ];
}

/** The types and fields that the `with` option defines. */
function outsidePlaces({ types }: PlainSdl): string[] {
  return types.filter((it) => it.file.isOutside).flatMap((it) => [
    ...it.isExtension ? [] : [it.name],
    ...it.members.map(({ value }) => `${it.name}.${value}`),
  ]);
}

function printIsComplete(plainSdl: PlainSdl, printing: Printing): Lines[] {
  const outside = literals(outsidePlaces(plainSdl));
  const { others, types } = plainSdl;
  return [[
    "/** `true`, or a sentence for each gap in a map or a list of maps: `true satisfies IsComplete<typeof resolvers>`. */",
    ...typeAlias(`${printing.names.fixed("IsComplete")}<$Maps>`, [
      `$.IsComplete<$Sdl, ${outside}, $Options, $Maps>`,
    ]),
  ], [
    `export interface $Sdl ${printDeclarations(others, types, () => [])}`,
  ]];
}

function printTypeDefs(sdl: string, { names }: Printing): Lines {
  const text = sdl.replace(/\\|`|\$(?=\{)/g, "\\$&");
  return [
    "/** The schema, for your server. */",
    `export const ${names.fixed("typeDefs")}: string = \`${text}\`;`,
  ];
}

function printSpellings({ catalogue, names }: Printing): Lines {
  return names.spellings().map(([name, alias]) => {
    const isValue = catalogue.get(name)?.kind === "enum";
    const local = catalogue.has(name) ? declaredName(name) : name;
    return `export ${isValue ? "" : "type "}{ ${local} as ${alias} };`;
  });
}

/**
 * The types of a valid schema's values and resolvers, and its `typeDefs`.
 *
 * @param sdl The schema as `compile` printed it.
 */
export function printModule(
  plainSdl: PlainSdl,
  sdl: string,
  references: References,
): PrintedModule {
  const catalogue = catalogueOf(plainSdl);
  const printing: Printing = {
    catalogue,
    names: new Names(catalogue),
    commentOf: (node: NamedNode | undefined) =>
      node
        ? printJsDoc(node, references.fileName(node.name.loc!.source.name))
        : [],
  };
  const statements = [
    printImports(references),
    ...printHelpers(printing),
    ...printTables(printing),
    printResolverMap(printing),
    ...[...catalogue.values()].flatMap((type) => [
      ...type.kind === "scalar" ? [] : printOwnName(type, printing),
      ...printArguments(type, printing),
      ...printResolvers(type, printing),
      ...printDefaults(type, printing),
    ]),
    ...printIsComplete(plainSdl, printing),
    printTypeDefs(sdl, printing),
    printSpellings(printing),
  ];
  const texts = statements.map((it) => it.join("\n")).filter(Boolean);
  return { text: `${texts.join("\n\n")}\n`, clashes: printing.names.clashes };
}
