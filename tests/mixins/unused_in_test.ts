import { Cocktail, Molotov, MolotovError, unusedIn } from "@barback/kit/mixins";
import { assertEquals, assertThrows } from "@std/assert";
import { base, layer } from "../support/mixins.ts";

const [tax, Pricing] = [layer("tax"), base("Pricing")];
const CONFIG = {
  shop: {
    supersNameSpace: { pricing: "Pricing", mail: "Pricing" },
    molotovPlugins: { pricing: { retail: ["tax"] }, mail: { plain: [] } },
  },
  shops: {},
};

const shopWith = (cocktails, overrides) =>
  new Molotov(
    CONFIG,
    "shop",
    { Pricing },
    { pricing: { tax, spare: tax } },
    overrides,
    cocktails,
  );
const unused = (...args) =>
  unusedIn(shopWith(...args)).map((it) =>
    `${it.kind} ${it.path} ${it.suggestion}`
  );
const cocktail = (mixins, supers, config = { shop: {} }) =>
  new Cocktail(config, supers, mixins);

Deno.test("unusedIn() is empty when plugins use all that the cocktails supply", () => {
  const sale = { molotovPlugins: { pricing: { sale: ["half"] } } };
  assertEquals(unused(), []);
  assertEquals(unused([cocktail({ pricing: { tax } }, { Pricing })]), []);
  assertEquals(unused([cocktail({ pricing: { half: tax } }, null, sale)]), []);
  assertEquals(
    unused([cocktail({ pricing: { half: { half: tax } } })], sale),
    [],
  );
  assertEquals(unused([cocktail({ pricing: { half: undefined } })]), []);
});

Deno.test("unusedIn() gives the path of each unused part, and the name that was meant", () => {
  for (
    const [given, expected] of [
      [
        cocktail({ pricing: { txa: tax } }),
        "mixin cocktails[0].mixins.pricing.txa tax",
      ],
      [
        cocktail({ prcing: { tax } }),
        "mixin cocktails[0].mixins.prcing.tax pricing",
      ],
      [
        cocktail({ costs: { tax } }),
        "mixin cocktails[0].mixins.costs.tax pricing",
      ],
      [cocktail({ tax }), "mixin cocktails[0].mixins.tax pricing"],
      [
        cocktail({ mail: { tax } }),
        "mixin cocktails[0].mixins.mail.tax undefined",
      ],
      [
        cocktail({ pricing: { spare: tax } }),
        "mixin cocktails[0].mixins.pricing.spare undefined",
      ],
      [
        cocktail(null, { Prcing: Pricing }),
        "super cocktails[0].supers.Prcing Pricing",
      ],
      [
        cocktail({ pricing: { tax } }, null, { shpo: {} }),
        "mixin cocktails[0].mixins.pricing.tax shop",
      ],
    ]
  ) assertEquals(unused([given]), [expected]);
});

Deno.test("unusedIn() lists what a later cocktail replaces, and ignores other namespaces", () => {
  const taxing = (config) => cocktail({ pricing: { tax } }, null, config);
  assertEquals(
    unused([
      taxing({ warehouse: {} }),
      taxing({ shops: {} }),
      taxing(),
      taxing(),
    ]),
    ["mixin cocktails[2].mixins.pricing.tax undefined"],
  );
});

Deno.test("unusedIn() refuses what is no Molotov, and an invalid one", () => {
  assertThrows(
    () => unusedIn(shopWith().resolve()),
    MolotovError,
    "is not a Molotov",
  );
  assertThrows(
    () => unusedIn(shopWith([{}])),
    MolotovError,
    "is not a Cocktail",
  );
});
