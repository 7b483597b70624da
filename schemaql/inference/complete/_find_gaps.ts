// Holds resolvers that the compiler can see to the rules of _rules.ts. Each gap is a message.

import type {
  AbstractTypeNeeds,
  EnumNeeds,
  EnumsWithSources,
  FieldNeeds,
  IsJson,
  MessagesOf,
  Need,
  ObjectKeyNeeds,
  Parsed,
  ParsedScalars,
  ScalarNeeds,
  UnmappedEnumValues,
  WrongParser,
} from "./_rules.ts";
import type {
  Inheriting,
  KeysOf,
  Provided,
  ResolversOf,
  SureKeys,
} from "./_written_resolvers.ts";
import type {
  AnySchema,
  NamesOfKind,
  PossibleTypes,
  Resolve,
  ReturnedTypes,
  TypeNamed,
} from "../schema/_schema.ts";
import type { LastOf } from "../_unions.ts";
import type { NamesOf } from "../schema/_value_types.ts";
import type { UsedAsResult } from "../schema/_usage.ts";

type Unmet<P extends Provided, Needs> = Needs extends Need
  ? [Needs["keys"] & KeysOf<P, Needs["type"]>] extends [never] ? Needs : never
  : never;

type KeysWithSubscribe<Objects> = 0 extends 1 & Objects ? string
  : Objects extends unknown ? keyof {
      [
        Key in SureKeys<Objects> & keyof Objects as Objects[Key] extends
          { subscribe: unknown } ? Key : never
      ]: unknown;
    }
  : never;

/** The fields of an object type that have a resolver. */
type Resolved<S extends AnySchema, P extends Provided, Name> = Name extends
  S["subscription"] ? KeysWithSubscribe<ResolversOf<P, Name>>
  : P extends Inheriting | { isFolder: true }
    ? KeysOf<P, Name | Resolve<S, TypeNamed<S, Name>["interfaces"]>>
  : KeysOf<P, Name>;

interface Named<Names> {
  name: Names;
}

/** Fields with a resolver are dropped first, so that their types are not compared. */
type FieldGaps<S extends AnySchema, P extends Provided, Name> = Name extends
  unknown ? MessagesOf<
    FieldNeeds<
      S,
      Name,
      Exclude<TypeNamed<S, Name>["fields"], Named<Resolved<S, P, Name>>>
    >
  >
  : never;

type ObjectKeyGaps<S extends AnySchema, P extends Provided, Needs> =
  P["isFolder"] extends true ? never
    : Needs extends Need
      ? Needs["type"] extends keyof P["byType"]
        ? Needs["keys"] extends Resolved<S, P, Needs["type"]> ? never
        : Needs["message"]
      : never
    : never;

/** Whether a union is of errors and one other member. */
type IsResolvedByErrors<S extends AnySchema, Name> =
  [PossibleTypes<S, Name>] extends [ReturnedTypes<S, Name>] ? false
    : [ReturnedTypes<S, Name>] extends [LastOf<ReturnedTypes<S, Name>>] ? true
    : false;

type AllHaveIsTypeOf<P extends Provided, Names> = false extends
  (Names extends unknown ? "__isTypeOf" extends KeysOf<P, Names> ? true : false
    : never) ? false
  : true;

type IsResolvedByMembers<S extends AnySchema, P extends Provided, Name> =
  P["isFolder"] extends false ? AllHaveIsTypeOf<P, PossibleTypes<S, Name>>
    : IsResolvedByErrors<S, Name> extends true ? true
    : AllHaveIsTypeOf<P, ReturnedTypes<S, Name>>;

type MayBeError<S extends AnySchema, Name> = Name extends `${string}Error`
  ? Name
  : "message" extends NamesOf<TypeNamed<S, Name>["fields"]> ? Name
  : never;

type UnlistedErrors<S extends AnySchema, Name> =
  TypeNamed<S, Name>["kind"] extends "union"
    ? MayBeError<S, ReturnedTypes<S, Name>>
    : never;

type OrListed<Message extends string, Names> = [Names] extends [never] ? Message
  : `${Message}: if ${Names & string} is an error class, list it in errors`;

type AbstractTypeGaps<S extends AnySchema, P extends Provided, Needs> =
  Needs extends Need
    ? IsResolvedByMembers<S, P, Needs["type"]> extends true ? never
    : P["isFolder"] extends true
      ? OrListed<Needs["message"], UnlistedErrors<S, Needs["type"]>>
    : Needs["message"]
    : never;

type ValuesAt<Objects, Keys> = Objects extends unknown
  ? Objects[Keys & keyof Objects]
  : never;

/** A name with no resolver maps to itself. */
type MappedValues<P extends Provided, Name, Names> =
  | ValuesAt<ResolversOf<P, Name>, Names>
  | Exclude<Names, KeysOf<P, Name>>;

/** A name that lacks its resolver also leaves a value unmapped, and is the one reported. */
type EnumGaps<S extends AnySchema, P extends Provided, Name> = Name extends
  unknown
  ? [Unmet<P, EnumNeeds<S, Name>>] extends [never]
    ? [UsedAsResult<S, Name>] extends [never] ? never
    : UnmappedEnumValues<
      S,
      Name,
      MappedValues<P, Name, TypeNamed<S, Name>["names"]>
    >
  : MessagesOf<Unmet<P, EnumNeeds<S, Name>>>
  : never;

type ParsedBy<Objects> = Objects extends
  { parseValue(...args: never): infer Value } ? Value : never;

/** JSON needs no parser, so it may have one that does not declare its result. */
type Fits<Value, Wanted> = [Value] extends [Wanted] ? true
  : unknown extends Value ? IsJson<Wanted>
  : false;

type ParserGaps<S extends AnySchema, P extends Provided, Name> = Name extends
  unknown
  ? Fits<ParsedBy<ResolversOf<P, Name>>, Parsed<S, Name>> extends true ? never
  : WrongParser<Name>
  : never;

/**
 * A message for each gap in the resolvers.
 * @internal
 */
export type Missing<S extends AnySchema, P extends Provided> =
  | FieldGaps<S, P, NamesOfKind<S, "type">>
  | ObjectKeyGaps<S, P, ObjectKeyNeeds<S, NamesOfKind<S, "type">>>
  | AbstractTypeGaps<S, P, Unmet<P, AbstractTypeNeeds<S>>>
  | EnumGaps<S, P, EnumsWithSources<S>>
  | MessagesOf<Unmet<P, ScalarNeeds<S>>>
  | ParserGaps<S, P, ParsedScalars<S>>;
