// Plain SDL, at compile time. This file only splits it into definitions. Each body is
// read like a model, when a program first uses that type.

import type {
  ArgumentsDefinition,
  Directives,
  FieldsDefinition,
  ImplementsInterfaces,
  IsLiteral,
  NamedTypes,
} from "./_grammar.ts";
import type {
  Before,
  Enclosed,
  Ignored,
  ManyTurns,
  NameToken,
  StringValue,
} from "./_tokens.ts";

/** A definition or an extension of a type, with all that follows its name as its model. */
export interface SdlType<
  Name = string,
  Kind = string,
  Model = string,
  IsExtension = boolean,
> {
  name: Name;
  kind: Kind;
  model: Model;
  isExtension: IsExtension;
}

/** A `schema` block, whose fields are the operations. */
export interface SchemaBlock<Operations = unknown, IsExtension = boolean> {
  operations: Operations;
  isExtension: IsExtension;
}

/** SDL that is computed or wrong, with the start of what could not be read. */
export interface Unread<Near = string> {
  near: Near;
}

type After<Pair> = Pair extends [unknown, infer Rest] ? Rest : "?";

/** What follows a type, from after its name. */
type AfterType<Text, Kind> =
  After<Directives<After<ImplementsInterfaces<Text>>>> extends infer Rest
    ? Rest extends `{${infer Inside}` ? Enclosed<Inside, "{", "}">
    : [Kind, Rest] extends ["union", `=${infer Members}`]
      ? After<NamedTypes<Ignored<Members>, "|">>
    : Rest
    : never;

/** `repeatable`? `on` DirectiveLocations */
type DirectiveLocations<Text> = NameToken<Text> extends [infer Word, infer Rest]
  ? Word extends "repeatable" ? DirectiveLocations<Rest>
  : Word extends "on" ? After<NamedTypes<Rest, "|">>
  : "?"
  : never;

/** DirectiveDefinition, from after its keyword. It changes no type. */
type DirectiveDefinition<Text> = Text extends `@${infer Rest}`
  ? DirectiveLocations<
    After<
      Directives<After<ArgumentsDefinition<After<NameToken<Ignored<Rest>>>>>>
    >
  >
  : "?";

type TypeKeyword = "type" | "interface" | "enum" | "union" | "scalar" | "input";

/** TypeDefinition and TypeExtension, from after their keyword. */
// deno-fmt-ignore
type TypeDefinition<Text, Kind, IsExtension> =
  NameToken<Text> extends [infer Name, infer Body] ?
  AfterType<Body, Kind> extends infer Rest extends string ?
  Body extends `${infer Model}${Rest}` ?
    [SdlType<Name, Kind, Model, IsExtension>, Rest]
  : unknown : unknown : unknown;

/** TypeSystemDefinitionOrExtension, from after its description. */
// deno-fmt-ignore
type Definition<Text, IsExtension = false> =
  NameToken<Text> extends [infer Keyword, infer Rest] ?
    Keyword extends TypeKeyword ? TypeDefinition<Rest, Keyword, IsExtension> :
    Keyword extends "extend" ? Definition<Rest, true> :
    Keyword extends "directive" ? [never, DirectiveDefinition<Rest>] :
    Keyword extends "schema" ?
      FieldsDefinition<After<Directives<Rest>>> extends [infer Operations, infer Rest] ?
        [SchemaBlock<Operations, IsExtension>, Rest]
      : unknown
    : unknown
  : unknown;

type Definitions<Text, Found = never, Turns extends 0[] = []> = Text extends ""
  ? Found
  : Turns extends ManyTurns ? Found | Definitions<Text>
  : Definition<StringValue<Text>> extends [infer One, infer Rest]
    ? Definitions<Rest, Found | One, [...Turns, 0]>
  : Found | Unread<Before<Before<StringValue<Text>, "\n">, "{">>;

/** Document: a union of `SdlType`, `SchemaBlock` and `Unread`. */
export type Document<Text> = Text extends string
  ? IsLiteral<Text> extends true ? Definitions<Ignored<Text>> : Unread<never>
  : never;
