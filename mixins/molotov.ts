import { put } from "../internal/properties.ts";
import { failUnknownName } from "./_fail.ts";
import { Group, groupNames } from "./_group.ts";
import { type Layer, layersOf } from "./_layers.ts";
import type { Cocktail } from "./cocktail.ts";
import type { Checked, Merged, Resolved, SupersByGroup } from "./inference.ts";
import type {
  ChainLink,
  ConfigOverrides,
  Mixins,
  MolotovConfig,
  Supers,
} from "./types.ts";

/** A `Molotov` with its overrides and cocktails applied. */
export interface MixedMolotov<Plugins, GroupSupers> {
  /** The class of each plugin, by group. */
  resolve(): Plugins;
  /** The super of each group, by the group's name. */
  getSupers(): GroupSupers;
}

function byGroup<T>(layers: Layer[], read: (group: Group) => unknown): T {
  const result = {};
  for (const name of groupNames(layers)) {
    put(result, name, read(new Group(layers, name)));
  }
  return result as T;
}

/**
 * Builds classes from a config. The config lists the mixins of each plugin, and
 * names the base class ("super") of each group of plugins. The first mixin in a
 * list runs first. You can subclass `Molotov`, and it is cheap enough to build
 * for each request.
 *
 * With a literal config, an unknown name is a compile error. So is constructing a
 * plugin whose mixin needs a member that no layer has. At run time the arguments
 * are checked by `resolve()`, and are never changed.
 *
 * @example
 * ```ts
 * import { type Constructor, Molotov } from "@barback/kit/mixins";
 * import { assertEquals } from "@std/assert";
 *
 * class Pricing {
 *   price(cents: number): number {
 *     return cents;
 *   }
 * }
 * const tax = <B extends Constructor<Pricing>>(Base: B) =>
 *   class extends Base {
 *     override price(cents: number): number {
 *       return super.price(cents) * 1.2;
 *     }
 *   };
 * const config = {
 *   shop: {
 *     supersNameSpace: { pricing: "Pricing" },
 *     molotovPlugins: { pricing: { retail: ["tax"] } },
 *   },
 * } as const;
 *
 * const molotov = new Molotov(config, "shop", { Pricing }, { pricing: { tax } });
 * const Retail = molotov.resolve().pricing.retail;
 * assertEquals(new Retail().price(100), 120);
 * ```
 */
export class Molotov<
  const Config extends MolotovConfig = MolotovConfig,
  NameSpace extends keyof Config & string = keyof Config & string,
  OwnSupers extends Supers = Supers,
  OwnMixins extends Mixins = Mixins,
  const Overrides extends ConfigOverrides = ConfigOverrides,
  const Cocktails extends readonly Cocktail[] = readonly Cocktail[],
> {
  #config: Config;
  #nameSpace: NameSpace;
  #supers: OwnSupers;
  #mixins: OwnMixins;
  #overrides: Overrides;
  #cocktails: Cocktails;
  #plugins: unknown;

  /**
   * Holds the parts of a composition.
   *
   * @param config The package's config, under its namespace.
   * @param nameSpace The key of that config.
   * @param supers Classes, by the keys that `supersNameSpace` uses.
   * @param mixins Mixins, by group and name.
   * @param overrides Plugins and supers to use in place of the package's.
   * @param cocktails Additions from other packages. The last one wins.
   */
  constructor(
    config: Checked<
      Config,
      NameSpace,
      Merged<Config, NameSpace, OwnSupers, OwnMixins, Overrides, Cocktails>
    >,
    nameSpace: NameSpace,
    supers: OwnSupers,
    mixins: OwnMixins,
    overrides?:
      | Checked<
        Overrides,
        NameSpace,
        Merged<Config, NameSpace, OwnSupers, OwnMixins, Overrides, Cocktails>
      >
      | null,
    cocktails?: Cocktails | null,
  ) {
    this.#config = config as Config;
    this.#nameSpace = nameSpace;
    this.#supers = supers;
    this.#mixins = mixins;
    this.#overrides = (overrides ?? {}) as Overrides;
    this.#cocktails = (cocktails ?? []) as Cocktails;
  }

  /**
   * The class of each plugin, by group. Short for `getMolotov().resolve()`.
   *
   * @throws {MolotovError} If the config, a super, a mixin or a cocktail is invalid.
   */
  resolve(): Resolved<
    Merged<Config, NameSpace, OwnSupers, OwnMixins, Overrides, Cocktails>
  > {
    return this.getMolotov().resolve();
  }

  /**
   * The current composition, with overrides and cocktails applied.
   *
   * @throws {MolotovError} If the config, a super, a mixin or a cocktail is invalid.
   */
  getMolotov(): MixedMolotov<
    Resolved<
      Merged<Config, NameSpace, OwnSupers, OwnMixins, Overrides, Cocktails>
    >,
    SupersByGroup<
      Merged<Config, NameSpace, OwnSupers, OwnMixins, Overrides, Cocktails>
    >
  > {
    const layers = layersOf(this);
    return {
      resolve: () =>
        (this.#plugins = byGroup(layers, (it) => it.resolve())) as never,
      getSupers: () => byGroup(layers, (it) => it.Super),
    };
  }

  /**
   * Checks that every group has its super.
   *
   * @throws {MolotovError} If the config, a super, a mixin or a cocktail is invalid.
   */
  mixSupers(): this {
    this.getMolotov().getSupers();
    return this;
  }

  /**
   * A plugin's chain in call order, and where each link came from.
   *
   * @throws {MolotovError} If the group or the plugin does not exist, or is invalid.
   */
  explain<
    Name extends
      & keyof Resolved<
        Merged<Config, NameSpace, OwnSupers, OwnMixins, Overrides, Cocktails>
      >
      & string,
  >(
    group: Name,
    plugin:
      & keyof Resolved<
        Merged<Config, NameSpace, OwnSupers, OwnMixins, Overrides, Cocktails>
      >[Name]
      & string,
  ): ChainLink[] {
    const layers = layersOf(this);
    const groups = groupNames(layers);
    if (!groups.includes(group)) {
      failUnknownName(
        "UNKNOWN_GROUP",
        `${this.getNameSpace()}.molotovPlugins.${group}`,
        "group",
        group,
        groups,
      );
    }
    return new Group(layers, group).explain(plugin);
  }

  /** The plugins that were last resolved or set. It calls `resolve()` if there are none. */
  getPlugins(): Resolved<
    Merged<Config, NameSpace, OwnSupers, OwnMixins, Overrides, Cocktails>
  > {
    return this.#plugins as never ?? this.resolve();
  }

  /** Sets what `getPlugins()` gives until the next `resolve()` or setter. */
  setPlugins(
    plugins: Resolved<
      Merged<Config, NameSpace, OwnSupers, OwnMixins, Overrides, Cocktails>
    >,
  ): this {
    this.#plugins = plugins;
    return this;
  }

  /** The config, as given. */
  getMolotovConfig(): Config {
    return this.#config;
  }

  /** Replaces the config. */
  setMolotovConfig(config: MolotovConfig): this {
    this.#config = config as Config;
    return this.#changed();
  }

  /** The namespace, as given. */
  getNameSpace(): NameSpace {
    return this.#nameSpace;
  }

  /** Replaces the namespace. */
  setNameSpace(nameSpace: string): this {
    this.#nameSpace = nameSpace as NameSpace;
    return this.#changed();
  }

  /** The package's supers, as given. */
  getSupers(): OwnSupers {
    return this.#supers;
  }

  /** Replaces the package's supers. */
  setSupers(supers: Supers): this {
    this.#supers = supers as OwnSupers;
    return this.#changed();
  }

  /** The package's mixins, as given. */
  getMixins(): OwnMixins {
    return this.#mixins;
  }

  /** Replaces the package's mixins. */
  setMixins(mixins: Mixins): this {
    this.#mixins = mixins as OwnMixins;
    return this.#changed();
  }

  /** The overrides, as given. */
  getConfigOverrides(): Overrides {
    return this.#overrides;
  }

  /** Replaces the overrides. */
  setConfigOverrides(overrides: ConfigOverrides): this {
    this.#overrides = overrides as Overrides;
    return this.#changed();
  }

  /** The cocktails, as given. */
  getCocktails(): Cocktails {
    return this.#cocktails;
  }

  /** Replaces the cocktails. */
  setCocktails(cocktails: readonly Cocktail[]): this {
    this.#cocktails = cocktails as Cocktails;
    return this.#changed();
  }

  #changed(): this {
    this.#plugins = undefined;
    return this;
  }
}
