// The resolvers that a tree needs and lacks. Each is a sentence. It mirrors
// _find_owners.ts and _check_complete.ts, and alone reads `X.resolvers`.

import type { Field } from "./_grammar.ts";
import type {
  NeededFields,
  NeededValues,
  ReturnedAbstractTypes,
  ScalarsToParse,
} from "./_needs.ts";
import type {
  AnySchema,
  At,
  PossibleTypes,
  Resolve,
  ReturnedTypes,
  TypeNamed,
} from "./_schema.ts";
import type { Part, SdlFile } from "./_tree.ts";
import type { LastOf } from "./_unions.ts";

type ValueAt<Beside> = Beside extends [infer Node, infer Key]
  ? Node[Key & keyof Node]
  : never;

/** The keys that are sure to be there. A subscription's is also given as `key.subscribe`. */
type KeysOf<Value, Key = keyof Value> = Key extends keyof Value & string
  ? undefined extends Value[Key] ? never
  : Value[Key] extends { subscribe: unknown } ? Key | `${Key}.subscribe`
  : Key
  : never;

type AllKeysOf<Values> = 0 extends 1 & Values ? string
  : Values extends unknown ? KeysOf<Values>
  : never;

type ByType<Value, Name = keyof Value> = Name extends keyof Value
  ? [Name, AllKeysOf<Value[Name]>]
  : never;

/** A union of `[type, keys]`. */
type WrittenBeside<Parts> = Parts extends
  Part<infer Name, unknown, infer Definition, infer Beside>
  ? [Beside] extends [never] ? never
  : Definition extends SdlFile<infer Namesake>
    ? [Namesake, AllKeysOf<ValueAt<Beside>>] | ByType<ValueAt<Beside>>
  : [Name, AllKeysOf<ValueAt<Beside>>]
  : never;

type Table<Pairs> = {
  [
    Pair in Pairs as Pair extends [infer Name extends string, unknown] ? Name
      : never
  ]: Pair extends [unknown, infer Keys] ? Keys : never;
};

/** The keys of the resolvers of these types. */
type Written<S extends AnySchema, Name> = Name extends unknown
  ? At<Table<WrittenBeside<S["parts"]>>, Name>
  : never;

type Without<Fields, Names> = Fields extends Field
  ? Fields["name"] extends Names ? never : Fields
  : never;

type Sentences<Name extends string, Needed> = Needed extends
  [infer Key extends string, infer Why extends string]
  ? `${Name}.${Key} needs a resolver${Why}`
  : never;

type OfSubscriptions<Name extends string, F, Keys> = F extends Field
  ? `${F["name"]}.subscribe` extends Keys ? never
  : `${Name}.${F["name"]} needs subscribe`
  : never;

type OfType<S extends AnySchema, Name> = Name extends string
  ? Name extends S["subscription"]
    ? OfSubscriptions<Name, TypeNamed<S, Name>["fields"], Written<S, Name>>
  : TypeNamed<S, Name>["kind"] extends "type" ? Sentences<
      Name,
      NeededFields<
        S,
        Name,
        // An interface's resolvers serve each of its types.
        Without<
          TypeNamed<S, Name>["fields"],
          Written<S, Name | Resolve<S, TypeNamed<S, Name>["interfaces"]>>
        >
      >
    >
  : TypeNamed<S, Name>["kind"] extends "enum" ? `${Name}.${
      & Exclude<NeededValues<S, Name>, Written<S, Name>>
      & string} needs a value of its type in sources`
  : never
  : never;

type Lacking<S extends AnySchema, Name, Keys> = Name extends unknown
  ? [Keys & Written<S, Name>] extends [never] ? Name : never
  : never;

/** Whether a union is of errors and one other member. */
type IsResolvedByErrors<S extends AnySchema, Name> =
  [PossibleTypes<S, Name>] extends [ReturnedTypes<S, Name>] ? false
    : [ReturnedTypes<S, Name>] extends [LastOf<ReturnedTypes<S, Name>>] ? true
    : false;

type OfAbstractType<S extends AnySchema, Name> = Name extends string
  ? IsResolvedByErrors<S, Name> extends true ? never
  : [Lacking<S, ReturnedTypes<S, Name>, "__isTypeOf">] extends [never] ? never
  : `${Name} needs __resolveType`
  : never;

export type Missing<S extends AnySchema> =
  | OfType<S, S["names"]>
  | OfAbstractType<S, Lacking<S, ReturnedAbstractTypes<S>, "__resolveType">>
  | `${
    & Lacking<S, ScalarsToParse<S>, "parseValue" | "coerceInputValue">
    & string} needs parseValue: its type as an input is not JSON`;
