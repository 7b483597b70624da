import { defineMixin, hasMixin, mix, MolotovError } from "@barback/kit/mixins";
import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { base, layer } from "../support/mixins.ts";

Deno.test("mix() puts the last mixin outermost, and gives the same class again", () => {
  const [Base, A, B] = [base("Base"), layer("A"), layer("B")];
  const mixed = new (mix(Base).with(A, B))();
  assertEquals(mixed.trace(), ["B", "A", "Base"]);
  assertStrictEquals(mix(Base).with(A, B), mixed.constructor);
  assertStrictEquals(mix(Base).with(), Base);
  assertEquals([
    hasMixin(mixed, A),
    hasMixin(mixed, layer("A")),
    hasMixin(new Base(), A),
    hasMixin(null, A),
    hasMixin(1, A),
  ], [true, false, false, false, false]);
});

Deno.test("defineMixin() makes instanceof work, and applies once in a diamond", () => {
  const Top = defineMixin(layer("Top"));
  const Left = defineMixin((Base) => layer("Left")(Top(Base)));
  const Right = defineMixin((Base) => layer("Right")(Top(Base)));
  const Base = base("Base");
  const diamond = new (mix(Base).with(Left, Right, Top))();
  assertEquals(diamond.trace(), ["Right", "Left", "Top", "Base"]);
  assert(
    [Top, Left, Right].every((it) =>
      diamond instanceof it && hasMixin(diamond, it)
    ),
  );
  assert(
    !(new (Left(Base))() instanceof Right) && !(new Base() instanceof Top),
  );
});

Deno.test("private fields, statics and frozen bases work", () => {
  class Base {
    static kind = "base";
    #secret;
    constructor(secret) {
      this.#secret = secret;
    }
    get secret() {
      return this.#secret;
    }
  }
  Object.freeze(Object.freeze(Base).prototype);
  const Counted = defineMixin(
    Object.freeze((Super) =>
      Object.freeze(
        class extends Super {
          static step = 2;
          #count = 0;
          next() {
            return this.#count += this.constructor.step;
          }
        },
      )
    ),
  );
  const Mixed = mix(Base).with(Counted);
  const mixed = new Mixed("s");
  assertEquals([
    Mixed.kind,
    mixed.secret,
    mixed.next(),
    mixed.next(),
    mixed instanceof Counted,
  ], ["base", "s", 2, 4, true]);
});

Deno.test("what is no class or no mixin is refused", () => {
  for (
    const [call, code] of [
      [() => mix({}), "INVALID_SUPER"],
      [() => mix().with(undefined), "INVALID_MIXIN"],
      [() => defineMixin(7), "INVALID_MIXIN"],
      [() => defineMixin(layer("A"))(), "INVALID_SUPER"],
      [() => defineMixin(() => class {})(base("B")), "INVALID_MIXIN"],
    ]
  ) assertEquals(assertThrows(call, MolotovError).code, code);
});

Deno.test("hasMixin() knows the prototype of a mixed class", () => {
  const Tagged = (Base) => class extends Base {};
  class Doc {}
  const Memo = mix(Doc).with(Tagged);
  assertEquals(
    [Memo.prototype, Doc.prototype, Memo, 1].map((it) => hasMixin(it, Tagged)),
    [true, false, false, false],
  );
});
