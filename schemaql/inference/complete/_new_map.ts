// Turns the rules of _rules.ts into a type for a map that the compiler has not seen
// yet. Each message is part of that type, so that the compile error shows it.

import type {
  KnownGaps,
  KnownMessage,
  NotAGap,
  PlaceOf,
} from "./_known_gaps.ts";
import type { Refusing } from "./_mistakes.ts";
import type {
  AbstractTypeNeeds,
  EnumNeeds,
  EnumsWithSources,
  FieldNeeds,
  MessagesOf,
  Need,
  ObjectKeyNeeds,
  Parsed,
  ParsedScalars,
  ScalarNeeds,
  UnmappedEnumValues,
  WrongParser,
} from "./_rules.ts";
import type { Defined } from "./_written_resolvers.ts";
import type {
  AnySchema,
  At,
  NamesOfKind,
  PossibleTypesOfAll,
  TypeNamed,
} from "../schema/_schema.ts";
import type { IntersectionOf, IsLarger, LastOf } from "../_unions.ts";
import type { FieldResolver } from "../resolvers/_field_resolvers.ts";
import type { ObjectMember } from "../resolvers/_object_members.ts";
import type { FieldsByName } from "../schema/_value_types.ts";
import type { UsedAsResult } from "../schema/_usage.ts";

/** An object with the key. `Resolvers` says what its value must be. */
type Needed<_Message, Key extends string> = { [K in Key]: Defined };

type EachNeeded<Needs> = Needs extends Need
  ? Needed<Needs["message"], Needs["keys"]>
  : never;

/** Needs with one key. Each is its own type, so that the error shows the one that is not met. */
type WithKeys<Needs> = {
  [N in Needs as N extends Need ? N["type"] : never]: IntersectionOf<
    EachNeeded<N>
  >;
};

/** Every object has a key such as `constructor`, so only its type shows that the map gave one. */
type NeededAs<_Message, Key extends string, Value> = { [K in Key]: Value };

type WithOwnKeys<S extends AnySchema, Needs> = IntersectionOf<
  Needs extends Need<infer Name extends string, infer Key extends string> ? {
      [N in Name]?: NeededAs<
        Needs["message"],
        Key,
        FieldResolver<
          S,
          Name,
          At<FieldsByName<TypeNamed<S, Name>["fields"]>, Key>,
          "function or object"
        >
      >;
    }
    : never
>;

type OneOfKeys<Message, Keys> = Keys extends string ? Needed<Message, Keys>
  : never;

/** Needs that either of two keys meets. */
type WithEitherKey<Needs> = IntersectionOf<
  Needs extends Need
    ? Record<Needs["type"], OneOfKeys<Needs["message"], Needs["keys"]>>
    : never
>;

/** The compiler explains its error with the last member, so that is the usual way. */
type OneWay<S extends AnySchema, Needs> =
  | Record<
    PossibleTypesOfAll<S, Needs["type" & keyof Needs]> & string,
    Needed<MessagesOf<Needs>, "__isTypeOf">
  >
  | WithKeys<Needs>;

/**
 * Each union and interface may be resolved either way. The compiler lists every
 * mixture, so after four the rest must all be resolved the same way.
 */
type EitherWay<S extends AnySchema, Needs, Turns extends 0[] = []> =
  [Needs] extends [never] ? unknown
    : Turns["length"] extends 4 ? OneWay<S, Needs>
    :
      & OneWay<S, LastOf<Needs>>
      & EitherWay<S, Exclude<Needs, LastOf<Needs>>, [...Turns, 0]>;

interface Parser<_Message, Value> {
  parseValue?: (input: unknown) => Value;
}

type WithParsers<S extends AnySchema, Names> = {
  [Name in Names & string]?: Parser<WrongParser<Name>, Parsed<S, Name>>;
};

type NeedsOfFields<S extends AnySchema, Name> = Name extends unknown
  ? FieldNeeds<S, Name, TypeNamed<S, Name>["fields"]>
  : never;

/** The map's values are not known here, but it cannot map more values than the enum has names. */
type EnumGaps<S extends AnySchema, Name> = Name extends string ?
    | UnmappedEnumValues<S, Name, unknown>
    | (IsLarger<
      NonNullable<At<S["sources"], Name>>,
      TypeNamed<S, Name>["names"]
    > extends true
      ? `${Name} has more values in sources than in the schema: remove those that no resolver maps to`
      : never)
  : never;

type NotKnown<S extends AnySchema, Needs> = Exclude<
  Needs,
  { message: KnownMessage<S> }
>;

/** A gap that is listed must still be one. */
type WithoutKeys<Needs> = {
  [N in Needs as N extends Need ? N["type"] : never]?: {
    [M in N as M extends Need ? M["keys"] : never]?: M extends Need
      ? Refusing<NotAGap<PlaceOf<M["message"]>>> | ObjectMember<M["keys"]>
      : never;
  };
};

/** Refuses the entries of `knownGaps` that cannot be gaps, and those whose key the map has. */
type StillGaps<S extends AnySchema, Needs, OtherPlaces> = [KnownGaps<S>] extends
  [never] ? unknown
  :
    & Refusing<
      NotAGap<Exclude<KnownGaps<S>, PlaceOf<MessagesOf<Needs>> | OtherPlaces>>
    >
    & WithoutKeys<Extract<Needs, { message: KnownMessage<S> }>>;

/**
 * What a map must have, beyond `Resolvers`.
 * @internal
 */
export type RequiredResolvers<
  S extends AnySchema,
  Members = NeedsOfFields<S, NamesOfKind<S, "type">> | EnumNeeds<S>,
  ObjectKeys = ObjectKeyNeeds<S, NamesOfKind<S, "type">>,
  Abstract = AbstractTypeNeeds<S>,
  Scalars = ScalarNeeds<S>,
  Enums = EnumGaps<S, UsedAsResult<S, EnumsWithSources<S>>>,
> =
  & Refusing<Exclude<Enums, KnownMessage<S>>>
  & WithKeys<NotKnown<S, Members>>
  & WithOwnKeys<S, NotKnown<S, ObjectKeys>>
  & EitherWay<S, NotKnown<S, Abstract>>
  & WithEitherKey<NotKnown<S, Scalars>>
  & WithParsers<S, Exclude<ParsedScalars<S>, KnownGaps<S>>>
  & StillGaps<
    S,
    Members | Abstract,
    PlaceOf<MessagesOf<Scalars | ObjectKeys> | Enums> | ParsedScalars<S>
  >;
