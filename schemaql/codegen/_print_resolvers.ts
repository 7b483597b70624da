// Prints the type of each type's resolvers, and of the map of them all.

import { Kind, parse } from "graphql";
import { attempt } from "../../internal/attempt.ts";
import { type NamedNode, stringArgument } from "../model/_plain_sdl.ts";
import { braced, type Lines } from "../print/_typescript.ts";
import { isAbstract, isLeaf, type MergedType } from "./_catalogue.ts";
import { declaredName } from "./_names.ts";
import { literals, type Printing, typeAlias, valueOf } from "./_printing.ts";

const CONTEXT = "$Context = $.Context<$Options>";

/** An optional member. One with a name such as `constructor` must also take what an object inherits. */
function optional(key: string, type: string): string {
  const absent = key in Object.prototype ? ` | $.Absent<"${key}">` : "";
  return `${key}?: ${type}${absent};`;
}

function fieldResolver(
  { name, operation }: MergedType,
  field: NamedNode,
  printing: Printing,
): Lines {
  const { names } = printing;
  const key = field.name.value;
  const result = valueOf(field.type!, "returned", printing);
  const args = field.arguments?.length
    ? `, ${names.ofArguments(name, key)}`
    : "";
  const start = operation === "subscription"
    ? `${names.fixed("SubscriptionResolver")}<${result}, "${key}"`
    : `${names.fixed("Resolver")}<${result}`;
  return [
    ...printing.commentOf(field),
    optional(key, `${start}, $Parent, $Context${args}>`),
  ];
}

/** The names at the top of a field set, such as `id org { id }`. */
function topNames(fieldSet: string): string[] {
  const [operation] = attempt(() => parse(`{${fieldSet}\n}`).definitions) ?? [];
  if (operation?.kind !== Kind.OPERATION_DEFINITION) return [];
  return operation.selectionSet.selections.flatMap((it) =>
    it.kind === Kind.FIELD ? it.name.value : []
  );
}

/** `__resolveReference`, for an entity. Its directive is `@key`, or another name for that. */
function referenceHook({ name, members, directives }: MergedType): Lines {
  const keys = directives.flatMap((it) => stringArgument(it, "fields") ?? [])
    .map(topNames);
  if (keys.length === 0) return [];
  const inEveryKey = members.map((it) => it.name.value)
    .filter((field) => keys.every((it) => it.includes(field)));
  const reference = `$.Reference<"${name}", ${declaredName(name)}, ${
    literals(inEveryKey)
  }>`;
  const result = `$.Returned<$Results["${name}"] | null | undefined>`;
  return [
    `__resolveReference?: $.LenientHook<${reference}, $Context, ${result}>;`,
  ];
}

function resolveTypeHook({ possibleTypes }: MergedType): string {
  const names = possibleTypes.length ? literals(possibleTypes) : "string";
  return `__resolveType?: $.Hook<$Parent, $Context, ${names} | null | undefined>;`;
}

function typeHooks(type: MergedType): Lines {
  if (isAbstract(type)) return [resolveTypeHook(type)];
  // `__isTypeOf` is also asked about the values of the type's siblings.
  const values = type.abstractTypes.map((it) => ` | $Sources["${it}"]`);
  const isTypeOf = `__isTypeOf?: $.LenientHook<$Parent${
    values.join("")
  }, $Context, boolean>;`;
  // A subgraph may share the resolvers of the interface that such an object stands for.
  return type.directives.some((it) => it.name.value === "interfaceObject")
    ? [isTypeOf, resolveTypeHook(type)]
    : [isTypeOf];
}

function compositeResolvers(type: MergedType, printing: Printing): Lines {
  const { names } = printing;
  const parent = `${names.fixed("ResolversParentTypes")}["${type.name}"]`;
  const lines = [
    ...type.members.flatMap((it) => fieldResolver(type, it, printing)),
    ...typeHooks(type),
    ...referenceHook(type),
  ];
  return typeAlias(
    `${names.ofType(type.name, "Resolvers")}<${CONTEXT}, $Parent = ${parent}>`,
    braced(lines),
  );
}

function enumResolvers(type: MergedType, printing: Printing): Lines {
  const lines = type.members.flatMap((it) => [
    ...printing.commentOf(it),
    optional(it.name.value, declaredName(type.name)),
  ]);
  return typeAlias(
    printing.names.ofType(type.name, "Resolvers"),
    braced(lines),
  );
}

function scalarResolvers(type: MergedType, printing: Printing): Lines[] {
  const { name, node } = type;
  const { names } = printing;
  const scalar = `${names.fixed("Scalars")}["${name}"]`;
  return [
    typeAlias(names.ofType(name, "ScalarConfig"), [
      `$.ScalarConfig<"${name}", ${scalar}["input"]>`,
    ]),
    [
      ...printing.commentOf(node),
      ...typeAlias(names.ofType(name, "Resolvers"), [
        `$.ScalarResolvers<${scalar}["input"], ${scalar}["output"]>`,
      ]),
    ],
  ];
}

function hasResolvers({ kind, node }: MergedType): boolean {
  return kind !== "input" && node !== undefined;
}

/** The statements for one type's resolvers. */
export function printResolvers(type: MergedType, printing: Printing): Lines[] {
  if (!hasResolvers(type)) return [];
  if (type.kind === "scalar") return scalarResolvers(type, printing);
  const print = type.kind === "enum" ? enumResolvers : compositeResolvers;
  return [print(type, printing)];
}

/** The statement for `Resolvers`. */
export function printResolverMap({ catalogue, names }: Printing): Lines {
  const types = [...catalogue.values()].filter(hasResolvers);
  const lines = types.map((it) =>
    optional(
      it.name,
      names.ofType(it.name, "Resolvers") + (isLeaf(it) ? "" : "<$Context>"),
    )
  );
  // A compiler may refuse a type parameter that is not used.
  const parameters = types.every(isLeaf) ? "" : `<${CONTEXT}>`;
  return [
    "/** The resolvers of each type. */",
    ...typeAlias(
      names.fixed("Resolvers") + parameters,
      braced(lines),
    ),
  ];
}

/** The statements for the generic types that graphql-codegen's users import. */
export function printHelpers({ names }: Printing): Lines[] {
  const rest = `$Parent = unknown, ${CONTEXT}, $Args = {}`;
  const ofField = (name: string): Lines =>
    typeAlias(`${names.fixed(name)}<$Result, ${rest}>`, [
      `$.${name}<$Result, $Parent, $Context, $Args>`,
    ]);
  return [
    typeAlias(`${names.fixed("Maybe")}<T>`, ["T | null"]),
    typeAlias(`${names.fixed("InputMaybe")}<T>`, ["T | null"]),
    ofField("Resolver"),
    ofField("ResolverFn"),
    typeAlias(
      `${
        names.fixed("SubscriptionResolver")
      }<$Result, $Name extends string, ${rest}>`,
      ["$.SubscriptionResolver<$Result, $Name, $Parent, $Context, $Args>"],
    ),
  ];
}
