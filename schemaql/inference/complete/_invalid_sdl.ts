// The rules of graphql's schema validation that the compiler checks. Each failure is a message.

import type { ArgumentsOf, HasUnreadArguments } from "../parse/_arguments.ts";
import type { Field, Malformed, WithoutArguments } from "../parse/_grammar.ts";
import type { AnyType } from "../schema/_named_type.ts";
import type {
  AnySchema,
  At,
  NamesOfKind,
  Resolve,
  TypeNamed,
} from "../schema/_schema.ts";
import type { IsTwin } from "../schema/_twins.ts";
import type { LastOf } from "../_unions.ts";
import type { NamedBy } from "../schema/_usage.ts";
import type {
  BuiltInScalars,
  FieldsByName,
  NamesOf,
} from "../schema/_value_types.ts";

export type Text<Name> = Name & string;

/** One message for each of the fields, which starts with its place. */
type About<Name, Fields, Problem extends string> = `${Text<Name>}.${Text<
  NamesOf<Fields>
>} ${Problem}`;

/** Those of the names that nothing defines. */
export type Undefined<S extends AnySchema, Name, Known> = Name extends Known
  ? never
  : IsTwin<S, Name> extends true ? never
  : Name;

type Referred<T extends AnyType> =
  | NamedBy<T["fields"] | ArgumentsOf<T["fields"]>>
  | (T["kind"] extends "enum" ? never : T["names"])
  | (T["kind"] extends "type" | "interface" ? T["interfaces"] : never);

type KnownTypeNames<S extends AnySchema, Name, T extends AnyType, Known> =
  `Nothing defines ${Text<Undefined<S, Referred<T>, Known>>}, which ${Text<
    Name
  >} refers to`;

// deno-fmt-ignore
type IllegalName =
  | `${"__" | 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}${string}`
  | `${string}${"-" | "." | "$" | "?" | ";" | "'" | "*" | "+" | "<" | ">"}${string}`;

type IllegalNames<Name, T extends AnyType> =
  | Extract<Name | NamesOf<T["fields"] | ArgumentsOf<T["fields"]>>, IllegalName>
  | (T["kind"] extends "enum"
    ? Extract<T["names"], IllegalName | "true" | "false" | "null">
    : never);

type LegalNames<Name, T extends AnyType> = `${Text<Name>} has the name ${Text<
  IllegalNames<Name, T>
>}, which GraphQL does not allow: rename it`;

type NotEmpty<Name, T extends AnyType> = T["kind"] extends "scalar" ? never
  : [
    T["fields"] | (T["kind"] extends "enum" | "union" ? T["names"] : never),
  ] extends [never] ? `${Text<Name>} is empty: add a field, a value or a member`
  : never;

interface Unbalanced {
  wrapping: Malformed;
}

/** The fields that have one of the arguments. */
type Taking<Fields, Args> = [Args] extends [never] ? never
  : Fields extends unknown
    ? [Extract<ArgumentsOf<Fields>, Args>] extends [never] ? never : Fields
  : never;

type WellFormedTypes<Name, Fields> = About<
  Name,
  | Extract<Fields, Unbalanced>
  | Taking<Fields, Extract<ArgumentsOf<Fields>, Unbalanced>>,
  "has a malformed type: match each [ with a ], and write no !!"
>;

type WithEmptyArguments<F> = F extends unknown
  ? [ArgumentsOf<F>] extends [never] ? F : never
  : never;

type NoEmptyArguments<Name, Fields> = About<
  Name,
  WithEmptyArguments<Exclude<Fields, WithoutArguments>>,
  "has no arguments: remove its ()"
>;

/** Those of the fields whose type has one of the names. */
type OfTypes<Fields, Names> = [Names] extends [never] ? never
  : Extract<Fields, { named: Names }>;

type InputOnly<S extends AnySchema, Name> = Name extends S["names"] | S["paths"]
  ? Resolve<S, Name> extends S["inputs"] ? Name : never
  : IsTwin<S, Name> extends true ? Name
  : never;

type OutputTypesAsResults<S extends AnySchema, Name, Fields> = About<
  Name,
  OfTypes<Fields, InputOnly<S, NamedBy<Fields>>>,
  "returns an input type: use an object type"
>;

interface OutputType {
  kind: "type" | "interface" | "union";
  isDefined: true;
}

interface WantingTwin {
  kind: "type";
  wantsTwin: true;
}

/** In a model, an object type stands for its generated input type. */
type OutputOnly<S extends AnySchema, Name, IsSdl> = Name extends
  S["names"] | S["paths"]
  ? TypeNamed<S, Resolve<S, Name>> extends OutputType
    ? [IsSdl, TypeNamed<S, Resolve<S, Name>>] extends [false, WantingTwin]
      ? never
    : Name
  : never
  : never;

type OfOutputTypes<S extends AnySchema, Fields, IsSdl> = OfTypes<
  Fields,
  OutputOnly<S, NamedBy<Fields>, IsSdl>
>;

type InputTypesAsInputs<S extends AnySchema, Name, T extends AnyType> = About<
  Name,
  T["kind"] extends "input" ? OfOutputTypes<S, T["fields"], T["isSdl"]>
    : Taking<
      T["fields"],
      OfOutputTypes<S, ArgumentsOf<T["fields"]>, T["isSdl"]>
    >,
  "takes an output type: use an input type"
>;

type Signature<F> = F extends Field ? `${F["named"]}${F["wrapping"]}` : never;

type Conflicting<Table, F> = F extends Field
  ? At<Table, F["name"]> extends F ? never
  : Signature<At<Table, F["name"]>> extends Signature<F> ? never
  : F
  : never;

type UniqueFields<Name, Fields> = About<
  Name,
  Conflicting<FieldsByName<Fields>, Fields>,
  "is defined twice, with different types: remove one"
>;

/** Those of the names that the schema defines as another kind. */
type NotOfKind<S extends AnySchema, Names, Kind> = Extract<
  Resolve<S, Names>,
  S["names"]
> extends infer Defined ? Exclude<Defined, NamesOfKind<S, Kind, Defined>>
  : never;

type ObjectTypesAsMembers<S extends AnySchema, Name, T extends AnyType> =
  `${Text<Name>} has the member ${Text<
    NotOfKind<S, T["names"], "type"> | (T["names"] & keyof BuiltInScalars)
  >}, which is not an object type: remove it`;

type NotAnInterface<Name, Other> = `${Text<Name>} implements ${Text<
  Other
>}, which is not an interface: remove it`;

type Implements<S extends AnySchema, Name, T extends AnyType, Interface> =
  Interface extends S["names"]
    ? TypeNamed<S, Interface>["kind"] extends "interface"
      ? `${Text<Name>} lacks the field ${Text<
        Exclude<
          NamesOf<TypeNamed<S, Interface>["fields"]>,
          NamesOf<T["fields"]>
        >
      >} of ${Text<Interface>}: add it`
    : TypeNamed<S, Interface>["isDefined"] extends false ? never
    : NotAnInterface<Name, Interface>
    : NotAnInterface<Name, Interface & keyof BuiltInScalars>;

/** The rules that need a type's kind, which a model that extends outside SDL does not give. */
type KindRules<S extends AnySchema, Name, T extends AnyType> =
  T["isDefined"] extends false ? never
    :
      | InputTypesAsInputs<S, Name, T>
      | (T["kind"] extends "union" ? ObjectTypesAsMembers<S, Name, T>
        : T["kind"] extends "input" ? never
        : OutputTypesAsResults<S, Name, T["fields"]>);

/** The rules that need all of a type's fields. Without `strict`, some may be in SDL that is not read. */
type WholeTypeRules<S extends AnySchema, Name, T extends AnyType> =
  [T["isOnlyExtended"], S["strict"]] extends [false, true]
    ? NotEmpty<Name, T> | Implements<S, Name, T, Resolve<S, T["interfaces"]>>
    : never;

type IsUnread<T extends AnyType> = T["isRead"] extends false ? true
  : HasUnreadArguments<T["fields"]>;

type OfType<S extends AnySchema, Name, T extends AnyType, Known> =
  [T["kind"]] extends [LastOf<T["kind"]>] ? IsUnread<T> extends true ? `${Text<
        Name
      >} cannot be read: its model has a mistake, or lacks as const`
    :
      | KnownTypeNames<S, Name, T, Known>
      | LegalNames<Name, T>
      | WellFormedTypes<Name, T["fields"]>
      | NoEmptyArguments<Name, T["fields"]>
      | UniqueFields<Name, T["fields"]>
      | KindRules<S, Name, T>
      | WholeTypeRules<S, Name, T>
    : `${Text<Name>} is defined as two kinds of type: rename one`;

/** A message for each rule that a type of the schema breaks. */
export type InvalidTypes<S extends AnySchema, Known, Name = S["names"]> =
  Name extends unknown ? OfType<S, Name, TypeNamed<S, Name>, Known> : never;
