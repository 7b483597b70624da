/**
 * Any class, abstract or not.
 *
 * @internal
 */
export type AnyClass = abstract new (...args: never) => object;

/**
 * A class whose instances are `Instance`. Write a mixin's base with this:
 * `<B extends Constructor<Pricing>>(Base: B) => class extends Base {}`.
 */
// deno-lint-ignore no-explicit-any -- TypeScript requires any[] for a mixin's base
export type Constructor<Instance = object> = new (...args: any[]) => Instance;

/** Like {@linkcode Constructor}, for a base that may be abstract. */
export type AbstractConstructor<Instance = object> = abstract new (
  // deno-lint-ignore no-explicit-any -- TypeScript requires it for a mixin's base
  ...args: any[]
) => Instance;

/** A subclass factory: `(Base) => class extends Base {}`. */
export type Mixin = (Base: never) => AnyClass;

/** The class that a mixin returns. */
export type MixinClass<M> = M extends (Base: never) => infer Class ? Class
  : unknown;

/** The instances of a class. */
export type InstanceOf<Class> = Class extends
  abstract new (...args: never) => infer Instance ? Instance : unknown;

/** The members that a mixin gives to instances. */
export type MixinInstance<M> = InstanceOf<MixinClass<M>>;

/** The static members of a class. */
export type Statics<Class> = {
  [Key in Exclude<keyof Class, "prototype">]: Class[Key];
};

/** The instance members of all the mixins in a list. */
export type InstanceOfAll<Mixins> = Mixins extends
  readonly [infer First, ...infer Rest]
  ? MixinInstance<First> & InstanceOfAll<Rest>
  : unknown;

/** The static members of all the mixins in a list. */
export type StaticsOfAll<Mixins> = Mixins extends
  readonly [infer First, ...infer Rest]
  ? Statics<MixinClass<First>> & StaticsOfAll<Rest>
  : unknown;

/**
 * `Base` with a list of mixins applied, outermost first. `Base` keeps its
 * constructor's overloads, its type parameters and its protected statics. An
 * abstract base becomes concrete.
 */
export type Mixed<Base, Mixins> = Mixins extends readonly [] ? Base
  : Base extends new (...args: never) => unknown ?
      & Constructor<InstanceOfAll<Mixins>>
      & { prototype: InstanceOfAll<Mixins> }
      & StaticsOfAll<Mixins>
      & Base
  : Base extends abstract new (...args: infer Args) => infer Instance ?
      & (new (...args: Args) => InstanceOfAll<Mixins> & Instance)
      & { prototype: InstanceOfAll<Mixins> & Instance }
      & StaticsOfAll<Mixins>
      & Statics<Base>
  : never;

/** One namespace's part of a config. */
export interface NameSpaceConfig {
  /** For each group, the key of its super in `supers`. */
  readonly supersNameSpace?: Readonly<Record<string, string>> | undefined;
  /** For each group, its plugins: lists of mixin names, in call order. */
  readonly molotovPlugins?:
    | Readonly<Record<string, Readonly<Record<string, readonly string[]>>>>
    | undefined;
}

/** A config: one part for each namespace. */
export type MolotovConfig = Readonly<Record<string, NameSpaceConfig>>;

/** Overrides, or a cocktail's config: with the namespace key or without it. */
export type ConfigOverrides = MolotovConfig | NameSpaceConfig;

/** Super classes by key. A tree from `deepRequire()` works too. */
export type Supers = Readonly<Record<string, unknown>>;

/** Mixins by group and then by name. A tree from `deepRequire()` works too. */
export type Mixins = Readonly<Record<string, unknown>>;

/** Where a part of a chain came from. */
export type Origin = "package" | "override" | `cocktail ${number}`;

/** One link of a plugin's chain. */
export interface ChainLink {
  /** What the link is. The super comes last. */
  kind: "mixin" | "super";
  /** The mixin's name, or the super's key. */
  name: string;
  /** The layer that supplied the code. Cocktails count from 0. */
  suppliedBy: Origin;
  /** The layer whose config put the link in the chain. */
  chosenBy: Origin;
}
