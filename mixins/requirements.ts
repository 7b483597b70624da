// Checks at compile time that each mixin gets the base class that it requires.

import type {
  Constructor,
  InstanceOf,
  InstanceOfAll,
  Mixin,
  StaticsOfAll,
} from "./types.ts";

/**
 * The class that a mixin is given: `Base` under the `Lower` mixins. The marker
 * keeps any other class from being assignable to it.
 *
 * @internal
 */
export type Below<Base, Lower> =
  & Constructor<InstanceOfAll<Lower> & InstanceOf<Base>>
  & StaticsOfAll<Lower>
  & Base
  & { readonly "~below": true };

/**
 * A mixin that accepts this class. It is typed as a method, so a plain `Mixin` passes.
 *
 * @internal
 */
export type Accepting<Class> = { mixin(Base: Class): unknown }["mixin"];

/** Whether the compiler cannot tell which members a super has. */
type IsUntypedSuper<Super> = 0 extends 1 & (Super | InstanceOf<Super>) ? true
  : false;

/** Whether the compiler cannot tell which members a mixin adds. */
type IsUntypedMixin<M> = Mixin extends M ? true
  : [M] extends [Mixin] ? false
  : true;

/** The names of the members, static or not, that a mixin requires and `Class` lacks. */
type MissingMembers<M, Class> = M extends (Base: infer Required) => unknown ?
    | LackedBy<InstanceOf<Required>, InstanceOf<Class>>
    | LackedBy<Required, Class>
  : never;

/** `keyof Given` would not do: a mixin in JavaScript has an index signature. */
type LackedBy<Required, Given> = {
  [Key in keyof Required & string]: Given extends Record<Key, unknown> ? never
    : undefined extends Required[Key] ? never
    : Key;
}[keyof Required & string];

type Message<
  Plugin extends string,
  Name extends string,
  Missing extends string,
> = [Missing] extends [never]
  ? `Plugin '${Plugin}': the layers below mixin '${Name}' do not fit the type of its base`
  : `Plugin '${Plugin}': mixin '${Name}' needs '${Missing}' from a layer below it`;

/**
 * The message for the lowest mixin of a plugin whose requirement is not met, or
 * `never`. The check ends at a layer that is not typed, since that layer may
 * supply anything.
 *
 * @internal
 */
export type UnmetRequirement<
  Plugin extends string,
  Super,
  Mixins,
  Names,
  Lower extends unknown[] = [],
> = IsUntypedSuper<Super> extends true ? never
  : [Mixins, Names] extends [
    readonly [...infer Upper, infer M],
    readonly [...infer UpperNames, infer Name extends string],
  ] ? IsUntypedMixin<M> extends true ? never
    : [M] extends [Accepting<Below<Super, Lower>>]
      ? UnmetRequirement<Plugin, Super, Upper, UpperNames, [M, ...Lower]>
    : Message<Plugin, Name, MissingMembers<M, Below<Super, Lower>>>
  : never;

/** @internal */
type IsSome<Messages> = [Messages] extends [never] ? false : true;

/**
 * `Failure` if there is a message, and otherwise `Success`. When a generic
 * caller keeps the messages from being known, asking through `IsSome` makes the
 * compiler accept any `Success`.
 *
 * @internal
 */
export type IfUnmet<Messages, Failure, Success> = [IsSome<Messages>] extends
  [true] ? Failure : Success;
