import { Cocktail, Molotov, MolotovError } from "@barback/kit/mixins";
import { assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { base, deepFreeze, layer } from "../support/mixins.ts";
import { holds } from "../support/properties.ts";

const GROUPS = ["g", "__proto__"];
const SUPERS = ["S", "constructor"];
const MIXINS = ["a", "b", "toString"];

const some = (names, value) => fc.dictionary(fc.constantFrom(...names), value);
const section = fc.record({
  supersNameSpace: some(GROUPS, fc.constantFrom(...SUPERS)),
  molotovPlugins: some(
    GROUPS,
    some(["p", "then"], fc.array(fc.constantFrom(...MIXINS), { maxLength: 4 })),
  ),
}, { requiredKeys: [] });
const cocktail = fc.record({
  section,
  aim: fc.constantFrom("ns", "ns", "other"),
  supers: fc.subarray(SUPERS),
  mixins: some(GROUPS, fc.subarray(MIXINS)),
});

const table = (names, make) =>
  Object.fromEntries(names.map((name) => [name, make(name)]));
const supersOf = ({ supers }, tag) =>
  table(supers, (name) => base(`${tag}:${name}`));
const mixinsOf = ({ mixins }, tag) =>
  table(
    Object.keys(mixins),
    (group) => table(mixins[group], (name) => layer(`${tag}:${name}`)),
  );

/** The plain model: write each layer into flat maps, in order, and read them. */
function expectedTraces(layers) {
  const [routes, lists, suppliers] = [new Map(), new Map(), new Map()];
  for (const [tag, { section, supers = [], mixins = {} }] of layers) {
    for (const [group, key] of Object.entries(section.supersNameSpace ?? {})) {
      routes.set(group, key);
    }
    for (
      const [group, plugins] of Object.entries(section.molotovPlugins ?? {})
    ) {
      if (!routes.has(group)) routes.set(group, undefined);
      for (const [plugin, list] of Object.entries(plugins)) {
        lists.set(`${group}.${plugin}`, [group, list]);
      }
    }
    for (const key of supers) {
      suppliers.set(key, `${tag}:${key}`);
    }
    for (const [group, names] of Object.entries(mixins)) {
      names.forEach((name) =>
        suppliers.set(`${group}.${name}`, `${tag}:${name}`)
      );
    }
  }
  const traces = [...lists].map((
    [path, [group, list]],
  ) => [path, [
    ...list.map((name) => suppliers.get(`${group}.${name}`)),
    suppliers.get(routes.get(group)),
  ]]);
  const isSound = [...routes.values()].every((key) => suppliers.has(key)) &&
    traces.every(([, trace]) => !trace.includes(undefined));
  return isSound && Object.fromEntries(traces);
}

Deno.test("the call order is that of a plain model, for any frozen config, overrides and cocktails", () => {
  const whole = cocktail.map((it) => ({
    section: { ...it.section, supersNameSpace: table(GROUPS, () => "S") },
    supers: SUPERS,
    mixins: table(GROUPS, () => MIXINS),
  }));
  holds(
    fc.property(
      fc.oneof(whole, whole, cocktail),
      section,
      fc.boolean(),
      fc.array(cocktail, { maxLength: 3 }),
      (own, overrides, keyed, cocktails) => {
        const molotov = new Molotov(...deepFreeze([
          { ns: own.section },
          "ns",
          supersOf(own, "package"),
          mixinsOf(own, "package"),
          keyed ? { ns: overrides } : overrides,
          cocktails.map((it, index) =>
            new Cocktail(
              ...deepFreeze([
                { [it.aim]: it.section },
                supersOf(it, `cocktail ${index}`),
                mixinsOf(it, `cocktail ${index}`),
              ]),
            )
          ),
        ]));
        const expected = expectedTraces([
          ["package", own],
          ["override", { section: overrides }],
          ...cocktails.map((it, index) => [`cocktail ${index}`, it]).filter((
            [, it],
          ) => it.aim === "ns"),
        ]);
        if (!expected) {
          return void assertThrows(() => molotov.resolve(), MolotovError);
        }

        const traces = {};
        for (const [group, plugins] of Object.entries(molotov.resolve())) {
          for (const [plugin, Class] of Object.entries(plugins)) {
            traces[`${group}.${plugin}`] = new Class().trace();
            assertEquals(
              molotov.explain(group, plugin).map((it) =>
                `${it.suppliedBy}:${it.name}`
              ),
              new Class().trace(),
            );
          }
        }
        assertEquals(traces, expected);
      },
    ),
    1000,
  );
});
