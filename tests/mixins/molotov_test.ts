import { Cocktail, Molotov, MolotovError } from "@barback/kit/mixins";
import { deepRequire } from "@barback/kit/utils";
import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { folder } from "../support/files.ts";
import { base, deepFreeze, layer } from "../support/mixins.ts";

const config = deepFreeze({
  shop: {
    supersNameSpace: { pricing: "Pricing", quoting: "Pricing" },
    molotovPlugins: { pricing: { retail: ["round", "tax"], plain: [] } },
  },
});
const supers = deepFreeze({ Pricing: base("Pricing"), Outlet: base("Outlet") });
const mixins = deepFreeze({
  pricing: { round: layer("round"), tax: layer("tax") },
});

const make = (overrides, cocktails) =>
  new Molotov(config, "shop", supers, mixins, overrides, cocktails);
const trace = (molotov, plugin = "retail") =>
  new (molotov.resolve().pricing[plugin])().trace().join(" ");
const plugins = (lists) => ({ molotovPlugins: { pricing: lists } });

Deno.test("Molotov runs the first mixin first, and an empty list gives the super", () => {
  assertEquals(trace(make()), "round tax Pricing");
  const { pricing, quoting } = make().getMolotov().resolve();
  assertStrictEquals(pricing.plain, supers.Pricing);
  assertEquals(quoting, {});
  assertEquals(make().mixSupers().getMolotov().getSupers(), {
    pricing: supers.Pricing,
    quoting: supers.Pricing,
  });
});

Deno.test("Molotov gives the same class across instances", () => {
  assertStrictEquals(
    make().resolve().pricing.retail,
    make(plugins({ other: [] })).resolve().pricing.retail,
  );
});

Deno.test("overrides add and replace plugins and re-route supers, with the namespace key or without", () => {
  const overrides = {
    supersNameSpace: { pricing: "Outlet" },
    ...plugins({ retail: ["tax"], sale: ["tax", "round"] }),
  };
  for (const given of [overrides, { shop: overrides, other: {} }]) {
    assertEquals(
      ["retail", "sale", "plain"].map((it) => trace(make(given), it)),
      ["tax Outlet", "tax round Outlet", "Outlet"],
    );
  }
  assertEquals(trace(make()), "round tax Pricing");
});

Deno.test("cocktails add and replace, in order, after the overrides", () => {
  const first = new Cocktail(
    { shop: plugins({ retail: ["gift", "tax"] }) },
    null,
    { pricing: { gift: layer("gift1") } },
  );
  const second = new Cocktail({ shop: {} }, { Pricing: base("Theirs") }, {
    pricing: { gift: layer("gift2"), tax: layer("vat") },
  });
  assertEquals(
    trace(make(plugins({ retail: [] }), [first])),
    "gift1 tax Pricing",
  );
  assertEquals(trace(make({}, [first, second])), "gift2 vat Theirs");
  assertEquals(trace(make({}, [second, first])), "gift1 vat Theirs");
  assertEquals(
    trace(make(null, [new Cocktail(null, { Pricing: supers.Outlet })])),
    "round tax Outlet",
  );
  assertEquals(
    trace(
      make({}, [new Cocktail({ other: {} }, { Pricing: supers.Outlet }, null)]),
    ),
    "round tax Pricing",
  );
  assertEquals(trace(make()), "round tax Pricing");
});

Deno.test("explain() gives the chain in call order, and where each link came from", () => {
  const cocktails = [
    new Cocktail({ other: {} }),
    new Cocktail({ shop: {} }, null, { pricing: { tax: layer("vat") } }),
  ];
  assertEquals(
    make(plugins({ retail: ["tax", "round"] }), cocktails).explain(
      "pricing",
      "retail",
    ),
    [
      {
        kind: "mixin",
        name: "tax",
        suppliedBy: "cocktail 1",
        chosenBy: "override",
      },
      {
        kind: "mixin",
        name: "round",
        suppliedBy: "package",
        chosenBy: "override",
      },
      {
        kind: "super",
        name: "Pricing",
        suppliedBy: "package",
        chosenBy: "package",
      },
    ],
  );
  assertEquals(
    assertThrows(() => make().explain("prcing", "retail")).code,
    "UNKNOWN_GROUP",
  );
  assertEquals(
    assertThrows(() => make().explain("pricing", "retial")).suggestion,
    "retail",
  );
});

Deno.test("the accessors of a subclass give what their setters were given", () => {
  const molotov = new (class extends Molotov {})();
  const cocktail = new (class extends Cocktail {})();
  for (
    const [target, values] of [
      [cocktail, {
        CocktailConfig: { shop: {} },
        CocktailSupers: { Pricing: supers.Outlet },
        CocktailMixins: {},
      }],
      [molotov, {
        MolotovConfig: config,
        NameSpace: "shop",
        Supers: supers,
        Mixins: mixins,
        ConfigOverrides: plugins({ retail: ["tax"] }),
        Plugins: {},
        Cocktails: [cocktail],
      }],
    ]
  ) {
    for (const [name, value] of Object.entries(values)) {
      assertStrictEquals(target[`set${name}`](value)[`get${name}`](), value);
    }
  }
  assertEquals(new (molotov.getPlugins().pricing.retail)().trace(), [
    "tax",
    "Outlet",
  ]);
});

Deno.test("a MolotovError has a code, a path and the nearest name", () => {
  const withMixin = (tax) =>
    make({}, [new Cocktail({}, null, { pricing: { tax } })]);
  const TAX = "shop.molotovPlugins.pricing.retail[1]";
  for (
    const [molotov, code, path, suggestion] of [
      [
        new Molotov(config, "shpo", supers, mixins),
        "UNKNOWN_NAMESPACE",
        "shpo",
        "shop",
      ],
      [make({ shopp: {} }), "UNKNOWN_NAMESPACE", "overrides.shopp", "shop"],
      [
        make({ shop: { molotovPlugin: {} } }),
        "INVALID_CONFIG",
        "overrides.shop.molotovPlugin",
        "molotovPlugins",
      ],
      [
        make({ supersNameSpace: { pricing: "Outlt" } }),
        "UNKNOWN_SUPER",
        "overrides.supersNameSpace.pricing",
        "Outlet",
      ],
      [
        make({ supersNameSpace: { pricing: "constructor" } }),
        "UNKNOWN_SUPER",
        "overrides.supersNameSpace.pricing",
        "Outlet",
      ],
      [
        make({ supersNameSpace: { pricing: 1 } }),
        "INVALID_CONFIG",
        "overrides.supersNameSpace.pricing",
      ],
      [
        make({ molotovPlugins: { prices: { a: [] } } }),
        "UNKNOWN_SUPER",
        "overrides.molotovPlugins.prices",
        "pricing",
      ],
      [
        make({ shop: plugins({ a: ["tax", "ruond"] }) }),
        "UNKNOWN_MIXIN",
        "overrides.shop.molotovPlugins.pricing.a[1]",
        "round",
      ],
      [
        make(plugins({ a: "tax" })),
        "INVALID_LIST",
        "overrides.molotovPlugins.pricing.a",
      ],
      [
        make(plugins({ a: [layer("x")] })),
        "INVALID_LIST",
        "overrides.molotovPlugins.pricing.a[0]",
      ],
      [make(plugins([])), "INVALID_CONFIG", "overrides.molotovPlugins.pricing"],
      [
        new Molotov(config, "shop", Promise.resolve(supers), mixins),
        "INVALID_CONFIG",
        "supers",
      ],
      [
        new Molotov(config, "shop", { Pricing: () => {} }, mixins),
        "INVALID_SUPER",
        "shop.supersNameSpace.pricing",
      ],
      ...[() => {}, (Base) => Base, () => class {}, class {}, 7].map((
        it,
      ) => [withMixin(it), "INVALID_MIXIN", TAX]),
      [make({}, [new Cocktail(), {}]), "INVALID_COCKTAIL", "cocktails[1]"],
      [make({}, new Cocktail()), "INVALID_COCKTAIL", "cocktails"],
    ]
  ) {
    const error = assertThrows(() => molotov.resolve(), MolotovError);
    assertEquals([error.code, error.path, error.suggestion, error.status], [
      code,
      path,
      suggestion,
      500,
    ]);
    assertStringIncludes(error.message, path);
  }
});

Deno.test("__proto__ and constructor are ordinary names", () => {
  const names = JSON.parse(
    '{"supersNameSpace":{"__proto__":"Pricing"},"molotovPlugins":{"__proto__":{"__proto__":["constructor"]}}}',
  );
  const resolved = new Molotov({ shop: names }, "shop", supers, {
    ["__proto__"]: { constructor: layer("c") },
  }).resolve();
  assert(Object.hasOwn(resolved, "__proto__"));
  assertEquals(new resolved["__proto__"]["__proto__"]().trace(), [
    "c",
    "Pricing",
  ]);
});

Deno.test("a tree from deepRequire() serves as supers and mixins", async () => {
  await using dir = await folder({
    "supers/Pricing/index.js": `export default (${base})("Pricing");`,
    "supers/Pricing/helper.js": "export default 1;",
    "mixins/pricing/round.js": `export default (${layer})("round");`,
    "mixins/pricing/tax.js": `export const tax = (${layer})("tax");`,
  });
  const tree = await deepRequire(dir.path);
  assertEquals(
    trace(new Molotov(config, "shop", tree.supers, tree.mixins)),
    "round tax Pricing",
  );
});
