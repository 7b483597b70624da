// What `IsComplete` adds to the rules of `Complete`, and what it leaves out.

import type { AnySchema, NamesOfKind } from "../schema/_schema.ts";
import type { Option } from "../schema/options.ts";
import type { Listed } from "../_unions.ts";
import type { Missing } from "./_find_gaps.ts";
import type { InheritedMisfits } from "./_inherited_resolvers.ts";
import type { PlaceOf, Unlisted } from "./_known_gaps.ts";
import type { ParsedScalars, WrongParser } from "./_rules.ts";
import type {
  InFolder,
  Inheriting,
  InMaps,
  KeysOf,
  Provided,
  ResolversOf,
} from "./_written_resolvers.ts";

/**
 * `true`, or the messages. The union is built anew, so that an error shows it and not its alias.
 * @internal
 */
export type Verdict<Messages> = [Messages] extends [never] ? true
  : keyof { [Message in Messages & string]: never };

/**
 * The options without the one that only `IsComplete` knows.
 * @internal
 */
export type SchemaOptions<Options> = Omit<Options, "inheritResolvers">;

/** A server calls no field resolver on an interface. */
type NeverRun<P extends Provided, Name> = P extends
  Inheriting | { isFolder: true } ? never
  : Name extends string ? `${Name}.${Exclude<
      KeysOf<P, Name>,
      `__${string}`
    >} never runs on an interface: move it to each type, or set inheritResolvers`
  : never;

/** `Resolvers` checks a scalar's own `parseValue`, but takes any `GraphQLScalarType`. */
type AlreadyReported<P extends Provided, Name> = Name extends unknown
  ? ResolversOf<P, Name> extends { toConfig: unknown } ? never
  : WrongParser<Name>
  : never;

/** The keys that the maps may have for a type, whether or not they are sure to. */
type PossibleKeys<Map, Name> = Name extends keyof Map
  ? keyof NonNullable<Map[Name]>
  : never;

type IsAnnotated<Map, Place> = Map extends unknown
  ? Place extends `${infer Name}.${infer Key}`
    ? Key extends PossibleKeys<Map, Name> ? true : never
  : "__resolveType" extends PossibleKeys<Map, Place> ? true
  : never
  : never;

/** Under a type annotation every key is optional, so a resolver may be there unseen. */
type WithAnnotationHint<Messages, Map> = Messages extends
  `${string} needs ${string}`
  ? [IsAnnotated<Map, PlaceOf<Messages>>] extends [never] ? Messages
  : `${Messages} (if it has one, replace its map's annotation with satisfies)`
  : Messages;

type Gaps<S extends AnySchema, P extends Provided> =
  | Exclude<Missing<S, P>, AlreadyReported<P, ParsedScalars<S>>>
  | NeverRun<P, NamesOfKind<S, "interface", keyof P["byType"] & S["names"]>>;

type GapsIn<S extends AnySchema, Options, Maps> =
  Option<Options, "inheritResolvers", false> extends true ?
      | Gaps<S, InMaps<Maps> & Inheriting>
      | InheritedMisfits<S, InMaps<Maps>, NamesOfKind<S, "type">>
    : Gaps<S, InMaps<Maps>>;

/** `Maps` is a union if the program chooses among several, and each must then be complete. */
type GapsInEach<S extends AnySchema, Options, Maps> = Maps extends unknown
  ? WithAnnotationHint<GapsIn<S, Options, Maps>, Listed<Maps>>
  : never;

type Except<Messages, Places> = Messages extends unknown
  ? PlaceOf<Messages> extends Places ? never : Messages
  : never;

/**
 * A message for each gap in a folder's own resolvers.
 * @internal
 */
export type GapsInFolder<S extends AnySchema> = Unlisted<
  S,
  Gaps<S, InFolder<S>>
>;

/**
 * A message for each gap in some maps. `Maps` must not be a type parameter, for
 * which the compiler would find every resolver missing.
 *
 * @typeParam Outside The places that other SDL defines, and other resolvers serve.
 * @internal
 */
export type GapsInMaps<S extends AnySchema, Options, Maps, Outside = never> =
  GapsInEach<S, Options, Maps> extends infer Found
    ? Unlisted<S, Except<Found, Outside>>
    : never;
