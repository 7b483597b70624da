// The map of resolvers that a server gets for plain SDL, with what it needs required.

import type {
  NeededFields,
  NeededValues,
  ReturnedAbstractTypes,
  ScalarsToParse,
} from "./_needs.ts";
import type { AnySchema, PossibleTypesOfAll, TypeNamed } from "./_schema.ts";
import type { LastOf } from "./_unions.ts";

// The compiler also tries this on all names at once, so it takes them one by one.
type NeededKeys<S extends AnySchema, Name> = Name extends unknown
  ? TypeNamed<S, Name>["kind"] extends "type"
    ? Extract<NeededFields<S, Name, TypeNamed<S, Name>["fields"]>, unknown[]>[0]
  : TypeNamed<S, Name>["kind"] extends "enum" ? NeededValues<S, Name>
  : never
  : never;

/** Anything but `undefined`. What it must be is for `Resolvers` to say. */
type Given = NonNullable<unknown> | null;

type Having<Names, Keys> = {
  [Name in Names & string]: { [Key in Keys & string]: Given };
};

type OneWay<S extends AnySchema, Names> =
  | Having<Names, "__resolveType">
  | Having<PossibleTypesOfAll<S, Names>, "__isTypeOf">;

/**
 * Each union and interface may be resolved either way. The compiler lists every
 * mixture, so after four the rest must all be resolved the same way.
 */
type Resolved<S extends AnySchema, Names, Turns extends 0[] = []> =
  [Names] extends [never] ? unknown
    : Turns["length"] extends 4 ? OneWay<S, Names>
    :
      & OneWay<S, LastOf<Names>>
      & Resolved<S, Exclude<Names, LastOf<Names>>, [...Turns, 0]>;

export type RequiredResolvers<S extends AnySchema> =
  & {
    [
      Name in S["names"] & string as [NeededKeys<S, Name>] extends [never]
        ? never
        : Name
    ]: {
      [Key in NeededKeys<S, Name> & string]: Given;
    };
  }
  & { [Name in ScalarsToParse<S> & string]: { parseValue: Given } }
  & Resolved<S, ReturnedAbstractTypes<S>>;
