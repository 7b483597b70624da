// The grammar of a model, at compile time. There is one type for each rule of the
// GraphQL specification, with that rule's name. They take and return text like the
// types of _tokens.ts.

import type {
  Enclosed,
  Ignored,
  ManyTurns,
  NameToken,
  NoName,
  StringValue,
} from "./_tokens.ts";

/** A field, an argument or an input field. A declared one leaves out what it lacks. */
export interface Field {
  name: string;
  /** `[Int!]` has the name `Int` and the wrapping `!]`. */
  named: string;
  wrapping: string;
  /** The text or the declarations of its arguments. `ArgumentsOf` reads them. */
  args?: unknown;
  hasDefault?: boolean;
  /** A union of names. */
  directives?: string;
}

/** A `Field` that was read from text. */
interface ParsedField<Name, Named, Wrapping, Args, HasDefault, Directives> {
  name: Name;
  named: Named;
  wrapping: Wrapping;
  args: Args;
  hasDefault: HasDefault;
  directives: Directives;
}

/** Matches a field that takes no arguments. */
export interface WithoutArguments {
  name: string;
  args?: never;
}

/** What a model holds. Each is a union. */
export interface Body<
  out Fields = Field,
  out Names = string,
  out Directives = string,
> {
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

/** The inside of a ListValue or an ObjectValue, and its bracket. */
type ValuesUntil<Text, Close extends string> = Text extends "" ? ""
  : Text extends `${Close}${infer Rest}` ? Ignored<Rest>
  : Text extends `:${infer Rest}` ? ValuesUntil<Ignored<Rest>, Close>
  : ValuesUntil<Value<Text>, Close>;

/** Arguments? */
type Arguments<Text> = Text extends `(${infer Rest}` ? Enclosed<Rest, "(", ")">
  : Text;

/** Federation's `@key(fields: "sku")` is noted as `key sku`. */
type KeyFields<Name, Text> = Name extends "key"
  ? Text extends `(${string}fields${string}"${infer Fields}"${string}`
    ? `key ${Fields}`
  : never
  : never;

/** Directives?, as their names. */
export type Directives<Text, Names = never> = Text extends `@${infer Rest}`
  ? NameToken<Ignored<Rest>> extends [infer Name, infer Rest]
    ? Name extends "" ? [Names, "?"]
    : Directives<Arguments<Rest>, Names | Name | KeyFields<Name, Rest>>
  : never
  : [Names, Text];

/** DefaultValue?, as whether there is one. */
type DefaultValue<Text> = Text extends `=${infer Rest}`
  ? [true, Value<Ignored<Rest>>]
  : [false, Text];

/** Type, as its name and its wrapping. `Owed` has a `]` for each `[`. */
type TypeReference<Text, Owed extends string = ""> = Text extends
  `[${infer Rest}` ? TypeReference<Ignored<Rest>, `${Owed}]`>
  : NameToken<Text> extends [infer Name, infer Rest]
    ? Wrapping<Rest, Name, Owed>
  : never;

/** The wrapping of a type whose `[`, `]` and `!` do not match. */
export type Malformed = "?";

/** A wrapping with each `!` removed. */
export type NoneRequired<Wrapping> = Wrapping extends
  `${infer Before}!${infer After}` ? NoneRequired<`${Before}${After}`>
  : Wrapping;

type Checked<Read, Owed> = Read extends `${string}!!${string}` ? Malformed
  : NoneRequired<Read> extends Owed ? Read
  : Malformed;

/** The ends of a ListType and a NonNullType. */
type Wrapping<Text, Name, Owed, Read extends string = ""> = Text extends
  `${"!" | "]"}${string}`
  ? Text extends `${infer Mark}${infer Rest}`
    ? Wrapping<Ignored<Rest>, Name, Owed, `${Read}${Mark}`>
  : never
  : [Name, Checked<Read, Owed>, Text];

/** ArgumentsDefinition? */
export type ArgumentsDefinition<Text> = Text extends `(${infer Inside}`
  ? Enclosed<Inside, "(", ")"> extends infer Rest extends string
    ? Inside extends `${infer Args}${Rest}` ? [Args, Rest] : unknown
  : never
  : [never, Text];

/** The text of a field's arguments, as `[fields, ""]`, or `unknown` if it is wrong. */
export type ReadArguments<Text> = Text extends string
  ? FieldsUntil<Ignored<Text>, ")">
  : never;

/** The rest of a field: Type DefaultValue? Directives? */
// deno-fmt-ignore
type FieldEnd<Text, Name, Args> =
  TypeReference<Text> extends [infer Named, infer Wrapping, infer Rest] ?
  Named extends "" ? unknown :
  Rest extends `${"=" | "@"}${string}` ?
    DefaultValue<Rest> extends [infer HasDefault, infer Rest] ?
    Directives<Rest> extends [infer Directives, infer Rest] ?
      [ParsedField<Name, Named, Wrapping, Args, HasDefault, Directives>, Rest]
    : unknown : unknown
  : [ParsedField<Name, Named, Wrapping, Args, false, never>, Rest]
  : unknown;

/** The start of a field: Name ArgumentsDefinition? : */
// deno-fmt-ignore
type FieldStart<Text> =
  NameToken<Text> extends [infer Name, infer Rest] ?
  Name extends "" ? unknown :
  ArgumentsDefinition<Rest> extends [infer Args, `:${infer Rest}`] ?
    FieldEnd<Ignored<Rest>, Name, Args>
  : unknown : unknown;

/** FieldDefinition and InputValueDefinition. Most start `name: `, which needs no spelling out. */
type FieldDefinition<Text> = Text extends `"${string}`
  ? DescribedField<StringValue<Text>>
  : DescribedField<Text>;

type DescribedField<Text> = Text extends `${infer Name}: ${infer Rest}`
  ? Name extends NoName ? FieldStart<Text>
  : FieldEnd<Ignored<Rest>, Name, never>
  : FieldStart<Text>;

/** The field that is all of a line, if one is. */
type FieldOnLine<Line extends string> = FieldDefinition<`${Line}\n}`> extends
  [infer Field, "}"] ? Field : unknown;

/**
 * A field. Most fields have their own line, and the compiler caches a line that
 * another type also has.
 */
// deno-fmt-ignore
type NextField<Text> =
  Text extends `${infer Line}\n${infer Below}` ?
    FieldOnLine<Line> extends infer Found extends object ?
      Ignored<Below> extends `${"!" | "]" | "=" | "@" | "("}${string}` ? FieldDefinition<Text> : [Found, Ignored<Below>]
    : FieldDefinition<Text>
  : FieldDefinition<Text>;

/** Adds to what a loop has gathered. This call is not a tail call. */
type WithMore<Gathered, Result> = Result extends [infer More, infer Rest]
  ? [Gathered | More, Rest]
  : unknown;

/** The inside of a FieldsDefinition or an ArgumentsDefinition, and its bracket. */
type FieldsUntil<
  Text,
  Close extends string,
  Fields = never,
  Turns extends 0[] = [],
> = Text extends `${Close}${infer Rest}` ? [Fields, Ignored<Rest>]
  : Turns extends ManyTurns ? WithMore<Fields, FieldsUntil<Text, Close>>
  : NextField<Text> extends [infer Field, infer Rest]
    ? FieldsUntil<Rest, Close, Fields | Field, [...Turns, 0]>
  : unknown;

/** FieldsDefinition? */
export type FieldsDefinition<Text> = Text extends `{${infer Rest}`
  ? FieldsUntil<Ignored<Rest>, "}">
  : [never, Text];

/** EnumValueDefinition+ } */
// deno-fmt-ignore
type EnumValues<Text, Values = never, Turns extends 0[] = []> =
  Text extends `}${infer Rest}` ? [Values, Ignored<Rest>] :
  Turns extends ManyTurns ? WithMore<Values, EnumValues<Text>> :
  NameToken<StringValue<Text>> extends [infer Name, infer Rest] ?
  Name extends "" ? unknown :
  Directives<Rest> extends [unknown, infer Rest] ?
    EnumValues<Rest, Values | Name, [...Turns, 0]>
  : unknown : unknown;

/** Names with a separator between them, and perhaps before the first. */
export type NamedTypes<Text, Separator extends string, Names = never> =
  Text extends `${Separator}${infer Rest}`
    ? NamedTypes<Ignored<Rest>, Separator, Names>
    : NameToken<Text> extends [infer Name, infer Rest]
      ? Rest extends `${Separator}${string}`
        ? NamedTypes<Rest, Separator, Names | Name>
      : [Exclude<Names | Name, "">, Rest]
    : never;

/** ImplementsInterfaces? */
export type ImplementsInterfaces<Text> = Text extends `implements${infer Rest}`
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
  Directives<Text> extends [infer Directives, infer Rest] ?
  (Rest extends `{${infer Inside}` ? EnumValues<Ignored<Inside>> : [never, Rest]) extends [infer Values, ""] ?
    Body<never, Values, Directives>
  : unknown : unknown;

// deno-fmt-ignore
type UnionTypeDefinition<Text> =
  Directives<Text> extends [infer Directives, infer Rest] ?
  UnionMemberTypes<Rest> extends [infer Members, ""] ?
    Body<never, Members, Directives>
  : unknown : unknown;

/** Whether a string type is a literal. A record of any other string type has no required key. */
export type IsLiteral<Text extends string> = Record<never, never> extends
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
 * An object's model up to its first field. A question about every type at once
 * uses this, because the compiler limits the work of one expression.
 */
export type ReadStart<Model extends string> = IsLiteral<Model> extends false
  ? unknown
  : ObjectTypeStart<Ignored<Model>>;

/** The interfaces that an object's model starts with. */
export type ReadInterfaces<Model extends string> = IsLiteral<Model> extends
  false ? never
  : ImplementsInterfaces<Ignored<Model>>[0];
