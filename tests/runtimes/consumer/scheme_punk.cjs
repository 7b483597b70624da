// Runs a real client of molotov, on molotov's classes or on ours, and prints the results.

const { createRequire } = require("node:module");
const process = require("node:process");

const [from, classes] = process.argv.slice(2);
const client = createRequire(
  createRequire(from).resolve("@schemepunk/scheme-punk/package.json"),
);
if (classes === "ours") {
  const { Molotov, Cocktail } = require("@barback/kit/mixins");
  for (
    const [name, exports] of [["molotov", Molotov], ["cocktail", Cocktail]]
  ) {
    const id = client.resolve(`molotov/lib/${name}`);
    require.cache[id] = { id, loaded: true, exports };
  }
}
const SchemePunk = client("./lib/schemePunk.js");
const Cocktail = client("molotov/lib/cocktail");

const shout = (Base) =>
  class extends Base {
    async transform(value) {
      return (await super.transform(value)).map((it) => it.toUpperCase());
    }
  };
const plugins = (transform) => ({
  schemePunk: { molotovPlugins: { transform } },
});
const cocktail = () =>
  new Cocktail(
    {
      schemePunk: {
        supersNameSpace: { transform: "transform" },
        molotovPlugins: {
          transform: { loud: ["shout", "objectKeysTransform"] },
        },
      },
    },
    null,
    { transform: { shout } },
  );

const CASES = [
  [{ plugin: "objectKeysTransform" }, "object"],
  [{ plugin: "appendValuesAdapter", sourceAppend: "!" }, "list"],
  [{ plugin: "prependValuesAdapter", sourcePrepend: "-" }, "list"],
  [{ plugin: "delimitValues", sourceDelimiter: "," }, "list"],
  [{ plugin: "regexWordBoundariesValues" }, "list"],
  [{ plugin: "both", sourceDelimiter: "+" }, "object", {
    overrides: plugins({ both: ["objectKeysTransform", "delimitValues"] }),
    cocktailClasses: [],
  }],
  [{ plugin: "loud" }, "object", {
    overrides: {},
    cocktailClasses: [cocktail()],
  }],
];

(async () => {
  const results = [];
  for (const [transform, target, molotovOptions] of CASES) {
    const data = { object: { a: 1, b: 2 }, list: ["x", "y"] };
    const options = {
      source: { target, plugin: "originalSchemeSource" },
      destination: { target: "result" },
      transform,
    };
    const scheme = await new SchemePunk(options, molotovOptions).enhance(
      SchemePunk.createScheme({ originalScheme: data, activeScheme: data }),
    );
    results.push(scheme.activeScheme.result);
  }
  console.log(
    JSON.stringify({
      results,
      isOurs: "explain" in client("molotov/lib/molotov").prototype,
    }),
  );
})();
