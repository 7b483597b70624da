import type { ConfigOverrides, Mixins, Supers } from "./types.ts";

/**
 * Supers, mixins and plugins that one package adds to another's `Molotov`, or
 * replaces in it. You can subclass it.
 *
 * @example
 * ```ts
 * import { Cocktail, Molotov } from "@barback/kit/mixins";
 * import { assertEquals } from "@std/assert";
 *
 * class Pricing {}
 * class Outlet {}
 * const config = { shop: { supersNameSpace: { pricing: "Pricing" } } };
 * const cocktail = new Cocktail({ shop: {} }, { Pricing: Outlet }, null);
 *
 * const molotov = new Molotov(config, "shop", { Pricing }, {}, {}, [cocktail]);
 * assertEquals(molotov.getMolotov().getSupers().pricing, Outlet);
 * ```
 */
export class Cocktail<
  const Config extends ConfigOverrides | null = ConfigOverrides | null,
  OwnSupers extends Supers | null = Supers | null,
  OwnMixins extends Mixins | null = Mixins | null,
> {
  #config: Config;
  #supers: OwnSupers;
  #mixins: OwnMixins;

  /**
   * Holds the three parts. They are checked when a `Molotov` resolves.
   *
   * @param config The changes, under the key of the namespace that they are for.
   * @param supers Classes, by the keys that `supersNameSpace` uses.
   * @param mixins Mixins, by group and name.
   */
  constructor(
    config: Config = null as Config,
    supers: OwnSupers = null as OwnSupers,
    mixins: OwnMixins = null as OwnMixins,
  ) {
    this.#config = config;
    this.#supers = supers;
    this.#mixins = mixins;
  }

  /** The config, as given. */
  getCocktailConfig(): Config {
    return this.#config;
  }

  /** Replaces the config. */
  setCocktailConfig(config: Config): this {
    this.#config = config;
    return this;
  }

  /** The supers, as given. */
  getCocktailSupers(): OwnSupers {
    return this.#supers;
  }

  /** Replaces the supers. */
  setCocktailSupers(supers: OwnSupers): this {
    this.#supers = supers;
    return this;
  }

  /** The mixins, as given. */
  getCocktailMixins(): OwnMixins {
    return this.#mixins;
  }

  /** Replaces the mixins. */
  setCocktailMixins(mixins: OwnMixins): this {
    this.#mixins = mixins;
    return this;
  }
}
