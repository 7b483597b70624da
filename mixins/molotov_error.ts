import type { Definition } from "../errors/internal.ts";
import { CommonError, type CommonErrorOptions } from "../errors/mod.ts";

/** The kinds of mistake that a {@linkcode MolotovError} reports. */
export type MolotovErrorCode =
  | "UNKNOWN_NAMESPACE"
  | "UNKNOWN_GROUP"
  | "UNKNOWN_PLUGIN"
  | "UNKNOWN_SUPER"
  | "UNKNOWN_MIXIN"
  | "INVALID_CONFIG"
  | "INVALID_LIST"
  | "INVALID_SUPER"
  | "INVALID_MIXIN"
  | "INVALID_COCKTAIL";

/** The options of {@linkcode MolotovError}. */
export interface MolotovErrorOptions extends CommonErrorOptions {
  /** The kind of mistake. */
  code?: MolotovErrorCode | undefined;
  /** Where the mistake is. */
  path?: string | undefined;
  /** The nearest valid name. */
  suggestion?: string | undefined;
}

/**
 * A mistake in a config, a mixin or a cocktail. Status 500.
 *
 * @example
 * ```ts
 * import { Molotov, MolotovError } from "@barback/kit/mixins";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * const molotov = new Molotov(JSON.parse(`{ "shop": {} }`), "shp", {}, {});
 * const error = assertThrows(() => molotov.resolve(), MolotovError);
 * assertEquals([error.code, error.suggestion], ["UNKNOWN_NAMESPACE", "shop"]);
 * ```
 */
export class MolotovError extends CommonError<MolotovErrorOptions> {
  /** The class's name, which survives minification. */
  static override typeName: string = "MolotovError";
  /** @internal */
  protected static override definition: Definition<MolotovErrorOptions> = {};

  /** The kind of mistake. */
  declare code: MolotovErrorCode;
  /** Where the mistake is, such as `shop.molotovPlugins.pricing.retail[1]`. */
  declare readonly path: string;
  /** The valid name that is closest to the unknown name. */
  declare readonly suggestion?: string;
}
