// The grammar of a model, at compile time: one type for each rule of the GraphQL
// specification, under its name. They take and give text as those of _tokens.ts
// do. Every loop is a tail call, so the compiler allows it 1,000 turns.

import type { Ignored, NameToken, StringValue } from "./_tokens.ts";

/** A field or an argument. */
export interface Field<
  Name = string,
  Named = string,
  Wrapping = string,
  Args = unknown,
  HasDefault = boolean,
  Directives = string,
> {
  name: Name;
  /** The name in its type, and what follows that: `[Int!]` is `Int` and `!]`. */
  named: Named;
  wrapping: Wrapping;
  /** A union of fields. */
  args: Args;
  hasDefault: HasDefault;
  /** A union of names. */
  directives: Directives;
}

/** What a model holds. Each is a union. */
export interface Body<Fields = Field, Names = string, Directives = string> {
  fields: Fields;
  /** Its interfaces, the members of a union, or the values of an enum. */
  names: Names;
  directives: Directives;
}

/** Value. Only its end matters. */
type Value<Text> = Text extends `"${string}` ? StringValue<Text>
  : Text extends `[${infer Rest}` ? ValuesUntil<Ignored<Rest>, "]">
  : Text extends `{${infer Rest}` ? ValuesUntil<Ignored<Rest>, "}">
  : NameToken<Text> extends [infer Name, infer Rest]
    ? Name extends "" ? "" : Rest
  : "";

/** The inside of a ListValue, an ObjectValue or Arguments, and its bracket. */
type ValuesUntil<Text, Close extends string> = Text extends "" ? ""
  : Text extends `${Close}${infer Rest}` ? Ignored<Rest>
  : Text extends `:${infer Rest}` ? ValuesUntil<Ignored<Rest>, Close>
  : ValuesUntil<Value<Text>, Close>;

/** Arguments? */
type Arguments<Text> = Text extends `(${infer Rest}`
  ? ValuesUntil<Ignored<Rest>, ")">
  : Text;

/** Directives?, as their names. */
type Directives<Text, Names = never> = Text extends `@${infer Rest}`
  ? NameToken<Ignored<Rest>> extends [infer Name, infer Rest]
    ? Directives<Arguments<Rest>, Names | Name>
  : never
  : [Names, Text];

/** DefaultValue?, as whether there is one. */
type DefaultValue<Text> = Text extends `=${infer Rest}`
  ? [true, Value<Ignored<Rest>>]
  : [false, Text];

/** Type, as its name and its wrapping. */
type TypeReference<Text> = Text extends `[${infer Rest}`
  ? TypeReference<Ignored<Rest>>
  : NameToken<Text> extends [infer Name, infer Rest] ? Wrapping<Rest, Name>
  : never;

/** The ends of a ListType and a NonNullType. */
type Wrapping<Text, Name, Read extends string = ""> = Text extends
  `!${infer Rest}` ? Wrapping<Ignored<Rest>, Name, `${Read}!`>
  : Text extends `]${infer Rest}` ? Wrapping<Ignored<Rest>, Name, `${Read}]`>
  : [Name, Read, Text];

/** ArgumentsDefinition? */
type ArgumentsDefinition<Text> = Text extends `(${infer Rest}`
  ? FieldsUntil<Ignored<Rest>, ")">
  : [never, Text];

/**
 * FieldDefinition and InputValueDefinition:
 * Description? Name ArgumentsDefinition? : Type DefaultValue? Directives?
 */
// deno-fmt-ignore
type FieldDefinition<Text> =
  NameToken<StringValue<Text>> extends [infer Name, infer Rest] ?
  ArgumentsDefinition<Rest> extends [infer Args, `:${infer Rest}`] ?
  TypeReference<Ignored<Rest>> extends [infer Named, infer Wrapping, infer Rest] ?
  DefaultValue<Rest> extends [infer HasDefault, infer Rest] ?
  Directives<Rest> extends [infer Directives, infer Rest] ?
    [Field<Name, Named, Wrapping, Args, HasDefault, Directives>, Rest]
  : unknown : unknown : unknown : unknown : unknown;

/** The inside of a FieldsDefinition or an ArgumentsDefinition, and its bracket. */
type FieldsUntil<Text, Close extends string, Fields = never> = Text extends
  `${Close}${infer Rest}` ? [Fields, Ignored<Rest>]
  : FieldDefinition<Text> extends [infer Field, infer Rest]
    ? FieldsUntil<Rest, Close, Fields | Field>
  : unknown;

/** FieldsDefinition? */
type FieldsDefinition<Text> = Text extends `{${infer Rest}`
  ? FieldsUntil<Ignored<Rest>, "}">
  : [never, Text];

/** EnumValueDefinition+ } */
// deno-fmt-ignore
type EnumValues<Text, Values = never> =
  Text extends `}${infer Rest}` ? [Values, Ignored<Rest>] :
  NameToken<StringValue<Text>> extends [infer Name, infer Rest] ?
  Name extends "" ? unknown :
  Directives<Rest> extends [unknown, infer Rest] ?
    EnumValues<Rest, Values | Name>
  : unknown : unknown;

/** Names with a separator between them, and perhaps before the first. */
type NamedTypes<Text, Separator extends string, Names = never> = Text extends
  `${Separator}${infer Rest}` ? NamedTypes<Ignored<Rest>, Separator, Names>
  : NameToken<Text> extends [infer Name, infer Rest]
    ? Rest extends `${Separator}${string}`
      ? NamedTypes<Rest, Separator, Names | Name>
    : [Exclude<Names | Name, "">, Rest]
  : never;

/** ImplementsInterfaces? */
type ImplementsInterfaces<Text> = Text extends `implements${infer Rest}`
  ? NamedTypes<Ignored<Rest>, "&">
  : [never, Text];

/** UnionMemberTypes. A model may leave off the `=`. */
type UnionMemberTypes<Text> = NamedTypes<
  Text extends `=${infer Rest}` ? Ignored<Rest> : Text,
  "|"
>;

// Each definition, from after its name. One that cannot be read is `unknown`.

/** ObjectTypeDefinition, InterfaceTypeDefinition and InputObjectTypeDefinition. */
// deno-fmt-ignore
type ObjectTypeDefinition<Text> =
  ImplementsInterfaces<Text> extends [infer Interfaces, infer Rest] ?
  Directives<Rest> extends [infer Directives, infer Rest] ?
  FieldsDefinition<Rest> extends [infer Fields, ""] ?
    Body<Fields, Interfaces, Directives>
  : unknown : unknown : unknown;

// deno-fmt-ignore
type EnumTypeDefinition<Text> =
  Directives<Text> extends [infer Directives, `{${infer Rest}`] ?
  EnumValues<Ignored<Rest>> extends [infer Values, ""] ?
    Body<never, Values, Directives>
  : unknown : unknown;

// deno-fmt-ignore
type UnionTypeDefinition<Text> =
  Directives<Text> extends [infer Directives, infer Rest] ?
  UnionMemberTypes<Rest> extends [infer Members, ""] ?
    Body<never, Members, Directives>
  : unknown : unknown;

/** Whether the compiler knows all of a string. A record of any other has no required key. */
type IsLiteral<Text extends string> = Record<never, never> extends
  Record<Text, true> ? false : true;

/** What a model holds, or `unknown` if it is computed or wrong. */
export type ReadModel<Model extends string, Kind> = IsLiteral<Model> extends
  false ? unknown
  : Kind extends "enum" ? EnumTypeDefinition<Ignored<Model>>
  : Kind extends "union" ? UnionTypeDefinition<Ignored<Model>>
  : ObjectTypeDefinition<Ignored<Model>>;

// deno-fmt-ignore
type ObjectTypeStart<Text> =
  ImplementsInterfaces<Text> extends [infer Interfaces, infer Rest] ?
  Directives<Rest> extends [infer Directives, `{${infer Rest}`] ?
  FieldDefinition<Ignored<Rest>> extends [infer First, unknown] ?
    Body<First, Interfaces, Directives>
  : unknown : Body<never, Interfaces, never> : unknown;

/**
 * An object's model as far as its first field. What is asked of every type at
 * once asks this, since the compiler limits the work of one expression.
 */
export type ReadStart<Model extends string> = IsLiteral<Model> extends false
  ? unknown
  : ObjectTypeStart<Ignored<Model>>;
