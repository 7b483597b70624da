import {
  type AbstractConstructor,
  Cocktail,
  type Constructor,
  defineMixin,
  hasMixin,
  mix,
  type Mixin,
  Molotov,
  unusedIn,
} from "@barback/kit/mixins";
import { expect } from "./expect.js";

class Pricing {
  static currency = "EUR";
  constructor(readonly cents: number) {}
}
class Outlet {
  town = "";
}
const round = <B extends Constructor<Pricing>>(Base: B) =>
  class extends Base {
    static step = 5;
    rounded = true;
  };
const tax = (Base: typeof Pricing) =>
  class extends Base {
    rate = 0.2;
  };
const gift = <B extends Constructor>(Base: B) =>
  class extends Base {
    wrapping = "red";
  };

const supers = { Pricing, Outlet };
const mixins = { pricing: { round, tax } };
const config = {
  shop: {
    supersNameSpace: { pricing: "Pricing" },
    molotovPlugins: { pricing: { retail: ["round", "tax"], plain: [] } },
  },
} as const;

const molotov = new Molotov(config, "shop", supers, mixins);
const { retail: Retail, plain: Plain } = molotov.getMolotov().resolve().pricing;
const retail = new Retail(100);
expect([retail.cents, retail.rate, Retail.step]).is<number[]>(true);
expect(retail.rounded).is<boolean>(true);
expect(Retail.currency).is<string>(true);
expect(Plain).is<typeof Pricing>(true);
expect(molotov.mixSupers().getMolotov().getSupers().pricing).is<typeof Pricing>(
  true,
);
molotov.explain("pricing", "retail");
// @ts-expect-error: the super takes a number
new Retail("100");
// @ts-expect-error: no mixin of this plugin has it
retail.wrapping;
// @ts-expect-error: a wrong plugin name
molotov.resolve().pricing.retial;
// @ts-expect-error: a wrong group name
molotov.resolve().prices;
// @ts-expect-error: a wrong plugin name
molotov.explain("pricing", "retial");
// @ts-expect-error: a wrong namespace
new Molotov(config, "shpo", supers, mixins);
// @ts-expect-error: the config names a mixin that is not given
new Molotov(config, "shop", supers, { pricing: { round } });
// @ts-expect-error: the config names a super that is not given
new Molotov(config, "shop", { Outlet }, mixins);
const slip = { molotovPlugins: { pricing: { retail: ["ruond"] } } } as const;
// @ts-expect-error: a wrong mixin name in the overrides
new Molotov(config, "shop", supers, mixins, slip);

const inline = new Molotov(
  {
    shop: {
      supersNameSpace: { pricing: "Pricing" },
      molotovPlugins: { pricing: { retail: ["tax"] } },
    },
  },
  "shop",
  supers,
  mixins,
);
expect(new (inline.resolve().pricing.retail)(1).rate).is<number>(true);

const cocktail = new Cocktail(
  { shop: { molotovPlugins: { pricing: { present: ["gift", "tax"] } } } },
  null,
  { pricing: { gift } },
);
const extended = new Molotov(config, "shop", supers, mixins, {
  shop: { molotovPlugins: { pricing: { sale: ["gift"] } } },
}, [cocktail]).resolve();
expect(new extended.pricing.present(1).wrapping).is<string>(true);
expect(new extended.pricing.sale(1).wrapping).is<string>(true);
expect(unusedIn(molotov).at(0)?.path).is<string | undefined>(true);
// @ts-expect-error: it takes the Molotov, and not its plugins
unusedIn(extended);
const rerouted = new Molotov(config, "shop", supers, mixins, {
  supersNameSpace: { pricing: "Outlet" },
});
expect(rerouted.resolve().pricing.plain).is<typeof Outlet>(true);

// A config whose names the compiler cannot see, as from JSON.
new (new Molotov(JSON.parse("{}"), "shop", supers, mixins).resolve().pricing!
  .retail!)(1).anything();
const wide = {
  shop: {
    supersNameSpace: { pricing: "Pricing" },
    molotovPlugins: { pricing: { retail: ["round"] } },
  },
};
new (new Molotov(wide, "shop", supers, mixins).resolve().pricing.retail)(1)
  .anything();

export class Shop extends Molotov {
  constructor(cocktails?: Cocktail[]) {
    super(config, "shop", supers, mixins, {}, cocktails);
  }
}
export class Gifts extends Cocktail {
  constructor() {
    super({ shop: {} }, null, { pricing: { gift } });
  }
}
new (new Shop([new Gifts()]).resolve().pricing!.retail!)(1);

class Label extends mix(Pricing).with(round, gift) {
  text = `${this.cents} ${this.wrapping} ${this.rounded}`;
}
expect(new Label(1).text).is<string>(true);
// @ts-expect-error: the base takes a number
new Label();

abstract class Shape {
  abstract area(): number;
}
const Named = defineMixin(<B extends AbstractConstructor>(Base: B) => {
  abstract class WithName extends Base {
    name = "";
  }
  return WithName;
});
export class Square extends mix(Shape).with(Named) {
  override area(): number {
    return this.name.length;
  }
}
const value: unknown = retail;
if (hasMixin(value, gift)) expect(value.wrapping).is<string>(true);
if (value instanceof Named) expect(value.name).is<string>(true);

// What holds for a mixin that is applied by hand holds for `mix()`.
class Bare {}
const priced = <B extends Constructor>(Base: B) =>
  class extends Base {
    cents = 0;
  };
// @ts-expect-error: nothing below it has `cents`
mix(Bare).with(round);
// @ts-expect-error: only a later mixin has it
mix(Bare).with(round, priced);
// @ts-expect-error: it takes one class alone
mix(Outlet).with(tax);
expect(new (mix(Bare).with(priced, round))().rounded).is<boolean>(true);
expect(new (mix(Pricing).with(gift, tax))(1).rate).is<number>(true);
declare const anyMixin: Mixin;
declare const someMixins: Mixin[];
mix(Bare).with(anyMixin);
mix(Bare).with(...someMixins);
export const overAny = <M extends Mixin>(mixin: M): unknown =>
  mix(Bare).with(mixin);

const Moment = mix(Date).with(gift);
expect([new Moment().getTime(), new Moment(2020, 1).getTime()]).is<number[]>(
  true,
);

class Box<Item> {
  protected static made = 0;
  constructor(readonly item: Item) {}
}
export class Present extends mix(Box).with(gift)<number> {
  static count = (): number => this.made;
}
expect(new Present(1).item).is<number>(true);
expect(new (mix(Box).with(gift))([""]).item).is<string[]>(true);

// A Molotov checks that each mixin gets the members that it requires.
const clock = <B extends Constructor>(Base: B) =>
  class extends Base {
    now = () => 0;
  };
const stamp = defineMixin(<B extends Constructor<{ now(): number }>>(Base: B) =>
  class extends Base {
    at = this.now();
  }
);
const jobs = { jobs: { clock, stamp, gift, anyMixin, tax } };
const listing = <const List extends readonly string[]>(audit: List) => ({
  app: {
    supersNameSpace: { jobs: "Bare" as const },
    molotovPlugins: { jobs: { audit } },
  },
});
const stamped = listing(["stamp", "gift", "clock"]);
const { audit: Audit } =
  new Molotov(stamped, "app", { Bare }, jobs).resolve().jobs;
expect(new Audit().at).is<number>(true);
new (new Molotov(listing(["stamp"]), "app", { Bare: clock(Bare) }, jobs)
  .resolve().jobs.audit)();
const alone = new Molotov(listing(["stamp"]), "app", { Bare }, jobs);
export const Unfinished = alone.resolve().jobs.audit;
// @ts-expect-error: no layer has now()
new Unfinished();
const twice = new Molotov(listing(["stamp", "stamp"]), "app", { Bare }, jobs);
// @ts-expect-error: a layer that also needs now() does not supply it
new (twice.resolve().jobs.audit)();
const taxed = new Molotov(listing(["tax"]), "app", { Bare }, jobs);
// @ts-expect-error: tax takes the class Pricing alone
new (taxed.resolve().jobs.audit)();
const cut = new Molotov(stamped, "app", { Bare }, jobs, listing(["stamp"]));
// @ts-expect-error: the override removes the layer
new (cut.resolve().jobs.audit)();
const noClock = new Cocktail({ app: {} }, null, { jobs: { clock: gift } });
const mixed = new Molotov(stamped, "app", { Bare }, jobs, null, [noClock]);
// @ts-expect-error: the cocktail replaces the layer
new (mixed.resolve().jobs.audit)();
// @ts-expect-error: the new super does not fit this plugin
new (rerouted.resolve().pricing.retail)();

// A later layer may supply what the package lacks.
const timed = new Cocktail({ app: {} }, { Bare: clock(Bare) });
new (new Molotov(listing(["stamp"]), "app", { Bare }, jobs, stamped).resolve()
  .jobs.audit)();
new (new Molotov(listing(["stamp"]), "app", { Bare }, jobs, null, [timed])
  .resolve().jobs.audit)();

// What the compiler cannot see stays unchecked.
new (new Molotov(listing<string[]>(["stamp"]), "app", { Bare }, jobs).resolve()
  .jobs.audit)();
new (new Molotov(listing(["stamp", "anyMixin"]), "app", { Bare }, jobs)
  .resolve().jobs.audit)();
new (new Molotov(listing(["anyMixin", "stamp"]), "app", { Bare }, jobs)
  .resolve().jobs.audit)();
new (new Molotov(listing(["stamp"]), "app", JSON.parse("{}"), jobs).resolve()
  .jobs.audit)();
new (new Molotov(listing(["stamp"]), "app", { Bare }, JSON.parse("{}"))
  .resolve().jobs.audit)();
export function pluginOver<Super extends typeof Pricing>(Pricing: Super) {
  return new Molotov(config, "shop", { Pricing }, mixins).resolve().pricing
    .retail;
}
export function overAnySuper<Super extends typeof Pricing>(
  Pricing: Super,
): boolean {
  const { retail } =
    new Molotov(config, "shop", { Pricing }, mixins).resolve().pricing;
  return new retail(1).rounded;
}
