// Checks at compile time that each mixin gets the base class that it requires.

import type {
  Constructor,
  InstanceOf,
  InstanceOfAll,
  Mixed,
  Mixin,
  MixinClass,
  MixinInstance,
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

/** The class that a mixin requires as its base. */
type RequiredBy<M> = M extends (Base: infer Required) => unknown ? Required
  : unknown;

/** `keyof Given` would not do: a mixin in JavaScript has an index signature. */
type LackedBy<Required, Given> = {
  [Key in keyof Required & string]: Given extends Record<Key, unknown> ? never
    : undefined extends Required[Key] ? never
    : Key;
}[keyof Required & string];

/** The names of the members, static or not, that a mixin requires and `Class` lacks. */
type MissingMembers<M, Class> =
  | LackedBy<InstanceOf<RequiredBy<M>>, InstanceOf<Class>>
  | LackedBy<RequiredBy<M>, Class>;

/** The names that some mixins add. A mixin's type also has all that it requires. */
type AddedBy<M> = M extends unknown ?
    | Exclude<keyof MixinInstance<M>, keyof InstanceOf<RequiredBy<M>>>
    | Exclude<keyof MixinClass<M>, keyof RequiredBy<M>>
  : never;

/**
 * The message for a mixin that does not fit the layers below it, or `never` if the
 * layers above it supply the rest.
 */
type MessageFor<
  Plugin extends string,
  Name extends string,
  M,
  Super,
  Lower extends unknown[],
  Upper extends unknown[],
  Missing = Exclude<
    MissingMembers<M, Below<Super, Lower>>,
    AddedBy<Upper[number]>
  >,
> = [Missing] extends [never]
  ? [M] extends [Accepting<Below<Super, [...Upper, ...Lower]>>] ? never
  : `Plugin '${Plugin}': the layers below mixin '${Name}' do not fit the type of its base`
  : `Plugin '${Plugin}': mixin '${Name}' needs '${
    & Missing
    & string}' from a layer below it`;

/** The message for the lowest mixin that has one. */
type FirstMessage<
  Plugin extends string,
  Super,
  Mixins,
  Names,
  Lower extends unknown[] = [],
> = [Mixins, Names] extends [
  readonly [...infer Upper, infer M],
  readonly [...infer UpperNames, infer Name extends string],
] ? (
    [M] extends [Accepting<Below<Super, Lower>>] ? never
      : MessageFor<Plugin, Name, M, Super, Lower, Upper>
  ) extends infer Message
    ? [Message] extends [never]
      ? FirstMessage<Plugin, Super, Upper, UpperNames, [M, ...Lower]>
    : Message
  : never
  : never;

/** Whether a list has a mixin that is not typed. */
type HasUntypedMixin<Mixins> = Mixins extends
  readonly [infer First, ...infer Rest]
  ? IsUntypedMixin<First> extends true ? true : HasUntypedMixin<Rest>
  : false;

/**
 * The message for a requirement that no layer of a plugin meets, or `never`. A
 * layer that is not typed may supply anything.
 */
type UnmetRequirement<Plugin extends string, Super, Mixins, Names> =
  true extends IsUntypedSuper<Super> | HasUntypedMixin<Mixins> ? never
    : FirstMessage<Plugin, Super, Mixins, Names>;

/**
 * A class that can be extended, and shows a message when it is constructed. `new`
 * infers `Given` from its arguments. A subclass inherits the signature with the
 * default for `Given`, and so takes `Args`.
 */
type OnlyExtendable<Args extends unknown[], Instance, Message> = {
  // Nothing can call this. With two signatures, `ConstructorParameters` gives `Args`.
  new (...args: [...Args, never]): Instance;
  new <Given extends unknown[] = unknown[]>(
    ...args: number extends Given["length"] ? Args : Given & Message
  ): Instance;
};

/** A class without its constructor. Unlike `Statics`, it keeps keys beside an index signature. */
type MembersOf<Class> = { [Key in keyof Class]: Class[Key] };

/** A class that one signature cannot describe, such as a generic class, stays unchecked. */
type Incomplete<Class, Message> = Class extends
  new (...args: infer Args) => infer Instance
  ? (new (...args: Args) => Instance) & MembersOf<Class> extends Class
    ? OnlyExtendable<Args, Instance, Message> & MembersOf<Class>
  : Class
  : Class;

/**
 * The class of a plugin. If no layer meets a requirement, the app's own subclass
 * still may, so only constructing the plugin itself is an error. It is exported so
 * that a user's declaration file can name it.
 *
 * @internal
 */
export type CheckedPlugin<Plugin extends string, Super, Mixins, Names> =
  UnmetRequirement<Plugin, Super, Mixins, Names> extends infer Message
    // In a generic function the message is `unknown`.
    ? [Extract<Message, string>] extends [never] ? Mixed<Super, Mixins>
    : Incomplete<Mixed<Super, Mixins>, Message>
    : never;
