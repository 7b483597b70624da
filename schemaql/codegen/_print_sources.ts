// Prints what resolvers pass to each other. The tables `$Sources` and `$Results` hold,
// for each type, its entry in the option `sources` or else a default.

import { nameIn } from "../model/_plain_sdl.ts";
import { type Lines, objectType } from "../print/_typescript.ts";
import { isAbstract, isLeaf, type MergedType } from "./_catalogue.ts";
import { declaredName } from "./_names.ts";
import { objectOf } from "./_print_values.ts";
import { literals, type Printing, typeAlias, unionType } from "./_printing.ts";

type Table = "Source" | "Result";

/** Whether a type's defaults differ from the type under its own name. */
function needsDefaults(type: MergedType, { catalogue }: Printing): boolean {
  if (type.kind !== "type") return isAbstract(type);
  return !type.operation && type.members.some((field) => {
    const named = catalogue.get(nameIn(field.type!))!;
    const inner = field.type!.kind === "NonNullType"
      ? field.type!.type
      : field.type!;
    return !isLeaf(named) || inner.kind === "ListType" ||
      field.arguments?.length;
  });
}

function defaultOf(type: MergedType, table: Table, printing: Printing): Lines {
  if (!isAbstract(type)) {
    const view = table === "Source" ? "source" : "result";
    return objectOf(type.members, view, printing, type.name);
  }
  if (type.possibleTypes.length === 0) return ["unknown"];
  return unionType(
    type.possibleTypes.map((it) => [
      `$.Member<$Options, "${it}", $${table}s["${it}"]>`,
    ]),
  );
}

/** The statements for a type's default source, as a parent and as a result. */
export function printDefaults(type: MergedType, printing: Printing): Lines[] {
  if (!needsDefaults(type, printing)) return [];
  return (["Source", "Result"] as const).map((table) =>
    typeAlias(`${type.name}$${table}`, defaultOf(type, table, printing))
  );
}

function entryOf(type: MergedType, table: Table, printing: Printing): string {
  const { name, kind, operation } = type;
  if (kind === "enum" || kind === "input") return declaredName(name);
  if (kind === "scalar") {
    return table === "Source"
      ? `${printing.names.fixed("Scalars")}["${name}"]["output"]`
      : `$.ScalarResult<$Options, "${name}">`;
  }
  if (isAbstract(type)) {
    return `$.AbstractSource<$Options, "${name}", ${name}$${table}, ${name}$Result>`;
  }
  let own = declaredName(name);
  if (operation) own = table === "Source" ? "unknown" : "object";
  else if (needsDefaults(type, printing)) own = `${name}$${table}`;
  return `$.Source<$Options, "${name}", ${own}>`;
}

/** graphql passes the value of a union or an interface on to the object type as it is. */
function parentOf({ name, abstractTypes }: MergedType): string {
  const own = `$Sources["${name}"]`;
  if (abstractTypes.length === 0) return own;
  const abstract = literals(abstractTypes);
  return `${own} | $.InheritedSource<$Options, "${name}", ${abstract}, $Results["${name}"]>`;
}

/** The statements of the tables, which have a member for each type. */
export function printTables(printing: Printing): Lines[] {
  const { catalogue, names } = printing;
  const types = [...catalogue.values()];
  const tableOf = (typeOf: (type: MergedType) => string, rows = types): Lines =>
    objectType(rows.map((it) => `${it.name}: ${typeOf(it)};`));
  const scalarOf = ({ name }: MergedType): string =>
    `{ input: $.Scalar<$Options, "${name}", "input">; output: $.Scalar<$Options, "${name}", "output"> }`;
  const scalars = types.filter((it) => it.kind === "scalar");

  return [
    [
      "/** Each scalar, as an argument and as a field. */",
      ...typeAlias(names.fixed("Scalars"), tableOf(scalarOf, scalars)),
    ],
    [
      "/** The parent that each type's resolvers get. */",
      ...typeAlias(names.fixed("ResolversParentTypes"), tableOf(parentOf)),
    ],
    [
      "/** What a resolver may return for each type. */",
      ...typeAlias(names.fixed("ResolversTypes"), [
        "{ [Name in keyof $Results]: $.OrPromise<$Results[Name]> }",
      ]),
    ],
    ...(["Source", "Result"] as const).map((table) =>
      typeAlias(`$${table}s`, tableOf((it) => entryOf(it, table, printing)))
    ),
  ];
}
