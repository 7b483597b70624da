// A resolver on an interface is typed for that interface. A type that inherits it may
// have a narrower field, or a source of its own.

import type { Field } from "../parse/_grammar.ts";
import type { FieldResult } from "../resolvers/_results.ts";
import type { SourceOf } from "../resolvers/_sources.ts";
import type { AnySchema, Resolve, TypeNamed } from "../schema/_schema.ts";
import type { KeysOf, Provided, ResolversOf } from "./_written_resolvers.ts";

type FunctionAt<Objects, Key> = Objects extends unknown
  ? Key extends keyof Objects
    ? Objects[Key] extends { resolve: infer Inner } ? Inner
    : NonNullable<Objects[Key]>
  : never
  : never;

/** A type with no source of its own gets its interface's, which the resolver takes. */
type OwnSource<S extends AnySchema, Name> = Name extends keyof S["sources"]
  ? SourceOf<S, Name>
  : never;

type Fitting<Source, Result> = (
  source: Source,
  ...rest: never[]
) => Result | PromiseLike<Result>;

type Misfits<S extends AnySchema, Name, Shared, F> = F extends Field
  ? [FunctionAt<Shared, F["name"]>] extends [
    Fitting<
      OwnSource<S, Name>,
      FieldResult<S, Name, F, null | undefined | void>
    >,
  ] ? never
  : `${
    & Name
    & string}.${F["name"]} needs a resolver: that of its interface does not fit`
  : never;

/** A message for each field of these object types that inherits a resolver which does not fit it. */
export type InheritedMisfits<S extends AnySchema, P extends Provided, Name> =
  Name extends unknown ? Misfits<
      S,
      Name,
      ResolversOf<P, Resolve<S, TypeNamed<S, Name>["interfaces"]>>,
      Exclude<TypeNamed<S, Name>["fields"], { name: KeysOf<P, Name> }>
    >
    : never;
