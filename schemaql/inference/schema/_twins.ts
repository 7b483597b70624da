// Which types have a generated input type (a twin, after the `twins` option), and its
// fields. It mirrors twins/_derive.ts.

import type { Field } from "../parse/_grammar.ts";
import type { AnySchema, Resolve, Root, TypeNamed } from "./_schema.ts";

type IsOutputOnly<S extends AnySchema, Name> = Name extends Root ? true
  : Name extends S["names"]
    ? TypeNamed<S, Name>["kind"] extends "type" | "interface" | "union" ? true
    : false
  : false;

/** The names that some fields refer to. */
type Targets<S extends AnySchema, Fields> = Fields extends Field
  ? Resolve<S, Fields["named"]>
  : never;

/** Whether any field is left for a twin. A field on a cycle always is. */
type HasFieldLeft<S extends AnySchema, Targets, Above> = false extends
  IsOutputOnly<S, Targets> ? true
  : true extends (Targets extends Above ? true : HasTwin<S, Targets, Above>)
    ? true
  : false;

export type HasTwin<S extends AnySchema, Name, Above = never> = Name extends
  Root ? false
  : Name extends S["names"]
    ? TypeNamed<S, Name> extends { kind: "type"; wantsTwin: true }
      // The first field decides this for most types, which then need no further
      // reading.
      ? false extends
        IsOutputOnly<S, Targets<S, TypeNamed<S, Name>["offeredFirst"]>> ? true
      : TypeNamed<S, Name>["isRead"] extends false ? true
      : HasFieldLeft<S, Targets<S, TypeNamed<S, Name>["offered"]>, Above | Name>
    : false
  : false;

export type HasPatch<S extends AnySchema, Name> =
  TypeNamed<S, Name>["wantsPatch"] extends true ? HasTwin<S, Name> : false;

type CanHold<S extends AnySchema, Name> = IsOutputOnly<S, Name> extends false
  ? true
  : HasTwin<S, Name>;

type Held<S extends AnySchema, Fields> = Fields extends Field
  ? CanHold<S, Resolve<S, Fields["named"]>> extends true ? Fields : never
  : never;

/** The fields of a type's twin. */
export type TwinFields<S extends AnySchema, Name> = Held<
  S,
  TypeNamed<S, Name>["offered"]
>;

/** Whether this is the name of a generated input type, such as `InputUser`. */
export type IsTwin<S extends AnySchema, Name> = Name extends `Input${infer Of}`
  ? HasTwin<S, Resolve<S, Of>>
  : Name extends `Patch${infer Of}`
    ? Resolve<S, Of> extends S["names"] ? HasPatch<S, Resolve<S, Of>> : false
  : false;
