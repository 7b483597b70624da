// Random trees, written with all the noise that a model may hold. What the
// compiler infers from each is held to the schema that schemaQL() prints.

import { schemaQL } from "@barback/kit/schemaql";
import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import * as graphql from "graphql";
import { folder } from "../support/files.ts";
import { CONFIG, deno } from "../support/process.ts";

const SEED = Number(Deno.env.get("SEED") ?? 1);
const TREES = Number(Deno.env.get("TREES") ?? 24);

// deno-fmt-ignore
const GAPS = [" ", " ", ", ", "\n  ", "\r\n\t", "\r", ' # a } "b\n', " // c: Int ( # \r\n", "\n\n      "];
// deno-fmt-ignore
const DESCRIPTIONS = ["", "", '"a: ID }"', '"\\"# \\\\"', '""', '"""\n  x: "y" \\""" ) \n"""'];
// deno-fmt-ignore
const DIRECTIVES = ["", "", "", "@any", '@any(of: { a: [1, -2.5e3, "]) // }"], b: {} })', "@any(of: [])@any"];
const DECLARED = `scalar Json
  directive @any(of: Json) repeatable on OBJECT | FIELD_DEFINITION | ARGUMENT_DEFINITION | ENUM_VALUE | INPUT_FIELD_DEFINITION`;
const DEFAULTS = {
  Int: "-1",
  String: '"[ // {"',
  Boolean: "true",
  Size: "SMALL",
};
const OBJECTS = ["A", "B", "C", "D", "E"];

/** Makes one tree from a stream of random numbers. */
function randomTree(numbers) {
  const pick = (list) => list[numbers.next().value % list.length];
  const some = (most, make) =>
    Array.from(
      { length: 1 + numbers.next().value % most },
      (_, at) => make(at),
    );
  const spaced = (...tokens) =>
    tokens.filter(Boolean).map((it) => it + pick(GAPS)).join("");
  const LEAVES = [
    ...Object.keys(DEFAULTS),
    "ID",
    "Float",
    "Json",
    "kinds_Size",
  ];

  const typeOf = (name, mayBeRequired = true) => {
    const [open, close] = pick([[[], []], [[], []], [["["], ["]"]], [["["], [
      "!",
      "]",
    ]], [["[", "["], ["]", "!", "]"]]]);
    // A cycle of required fields is relaxed, which the compiler does not follow.
    const mark = mayBeRequired || open.length ? pick(["", "!"]) : "";
    return spaced(...open, name, ...close, mark);
  };
  const inputValue = (name, choices) => {
    const named = pick(choices);
    const initial = named in DEFAULTS && pick([true, false])
      ? spaced("=", DEFAULTS[named])
      : "";
    return spaced(
      pick(DESCRIPTIONS),
      name,
      ":",
      typeOf(named),
      initial,
      pick(DIRECTIVES),
    );
  };
  const field = (name, owner) => {
    const named = pick(pick([LEAVES, [...OBJECTS, "Any", "Node"]]));
    const args = pick([false, false, true]) &&
      spaced(
        "(",
        ...some(
          3,
          (at) =>
            inputValue(`arg${at}`, [...LEAVES, "Filter", "Leaf", "PatchLeaf"]),
        ),
        ")",
      );
    const isOnCycle = OBJECTS.includes(named) && named >= owner;
    const directive = pick([...DIRECTIVES, '@deprecated(reason: "x")']);
    return spaced(
      pick(DESCRIPTIONS),
      name,
      args,
      ":",
      typeOf(named, !isOnCycle),
      directive,
    );
  };
  const body = (prefix, owner) =>
    spaced("{", ...some(4, (at) => field(prefix + at, owner)), "}");
  const input = (omitted) =>
    pick([true, true, false, { patch: true }, { omit: [omitted] }]);

  const tree = { kinds: {}, more: {}, declared: DECLARED };
  for (const name of OBJECTS) {
    tree[name] = {
      model: spaced(pick(DIRECTIVES), body("own", name)),
      input: input("own0"),
    };
    if (pick([true, false])) {
      tree.more[name] = {
        extend: true,
        model: body("more", name),
        input: input("more0"),
      };
    }
  }
  tree.Query = { model: body("own", "Query") };
  tree.more.Query = { model: body("more", "Query") };
  tree.Leaf = {
    model: "implements Node { id: ID!, size: Size }",
    input: { patch: true },
  };
  tree.kinds = {
    Size: {
      kind: "enum",
      model: spaced(
        "{",
        pick(DESCRIPTIONS),
        "SMALL",
        pick(DIRECTIVES),
        "LARGE",
        "}",
      ),
    },
    Any: {
      kind: "union",
      model: spaced(pick(["", "=", "|"]), "A", "|", pick(["B", "Leaf"])),
    },
    Node: { kind: "interface", model: "{ id: ID }" },
    other: { name: "Other", implements: ["kinds_Node"], model: "{ id: ID! }" },
    Filter: {
      kind: "input",
      model: spaced(
        "{",
        ...some(3, (at) => inputValue(`by${at}`, [...LEAVES, "Leaf"])),
        "}",
      ),
    },
  };
  return { tree, nonNull: pick(["input", "both", "none"]) };
}

/** A GraphQL type in TypeScript, with `Api` for each type that it refers to. */
function written(type, view = "Api") {
  if (!graphql.isNonNullType(type)) {
    return `${written(new graphql.GraphQLNonNull(type), view)} | null`;
  }
  const { ofType: inner } = type;
  if (graphql.isListType(inner)) return `(${written(inner.ofType, view)})[]`;
  const builtIn = {
    ID: "string",
    String: "string",
    Int: "number",
    Float: "number",
    Boolean: "boolean",
    Json: "unknown",
  };
  // A resolver gets the defaults of an input.
  if (view === "resolver" && inner.name === "Filter") {
    return objectOf(Object.values(inner.getFields()), isPresent, view);
  }
  return builtIn[inner.name] ?? `Api["${inner.name}"]`;
}

const isNonNull = (it) => graphql.isNonNullType(it.type);
const hasDefault = (it) => it.astNode.defaultValue !== undefined;
const isPresent = (it) => isNonNull(it) || hasDefault(it);
const objectOf = (members, isRequired, view) =>
  `{ ${
    members.map((it) =>
      `${it.name}${isRequired(it) ? "" : "?"}: ${written(it.type, view)}`
    ).join("; ")
  } }`;

function expected(schema, type) {
  if (graphql.isEnumType(type)) {
    return type.getValues().map((it) => `"${it.name}"`).join(" | ");
  }
  if (graphql.isAbstractType(type)) {
    return schema.getPossibleTypes(type).map((it) => `Api["${it.name}"]`).join(
      " | ",
    );
  }
  return objectOf(
    Object.values(type.getFields()),
    (it) => isNonNull(it) && !hasDefault(it),
  );
}

/** The same schema as plain SDL, with noise between its tokens, and each type in two parts. */
function asSdl({ tree, nonNull }, numbers) {
  const split = graphql.parse(schemaQL(tree, { nonNull })).definitions.flatMap((
    it,
  ) =>
    it.fields?.length > 1 && it.kind === "ObjectTypeDefinition"
      ? [{ ...it, fields: it.fields.slice(0, 1) }, {
        kind: "ObjectTypeExtension",
        name: it.name,
        fields: it.fields.slice(1),
      }]
      : it
  );
  const text = graphql.print({ kind: "Document", definitions: split });
  const lexer = new graphql.Lexer(new graphql.Source(text));
  const gaps = GAPS.filter((it) => !it.includes("//"));
  let sdl = "";
  for (
    let token = lexer.advance();
    token.kind !== "<EOF>";
    token = lexer.advance()
  ) {
    sdl += text.slice(token.start, token.end) +
      gaps[numbers.next().value % gaps.length];
  }
  return { tree: sdl, nonNull: "both" };
}

function checksOf({ tree, nonNull }) {
  const isSdl = typeof tree === "string";
  const schema = graphql.buildSchema(
    isSdl ? tree : schemaQL(tree, { nonNull }),
  );
  const types = Object.values(schema.getTypeMap()).filter((it) =>
    it.astNode && it.name !== "Json"
  );
  const args = types.filter(graphql.isObjectType).flatMap((type) =>
    Object.values(type.getFields()).filter((it) => it.args.length).map((it) => [
      `ArgsOf<Resolve["${type.name}"], "${it.name}">`,
      objectOf(it.args, isPresent, "resolver"),
    ])
  );
  const pairs = [
    [
      `Exclude<keyof Api, "Json">`,
      types.map((it) => `"${it.name}"`).join(" | "),
    ],
    ...types.map((it) => [`Api["${it.name}"]`, expected(schema, it)]),
    ...args,
  ];
  return `import type { Infer, Resolvers } from "@barback/kit/schemaql";
    import { type ArgsOf, same } from "./same.ts";
    const tree = ${JSON.stringify(tree, null, 2)} as const;
    type Api = Infer<typeof tree, { nonNull: "${nonNull}" }>;
    type Resolve = Resolvers<typeof tree, { nonNull: "${nonNull}" }>;
    ${
    pairs.map(([actual, wanted]) => `same<${actual}, ${wanted}>(true);`).join(
      "\n",
    )
  }
    // @ts-expect-error: this check can fail
    same<Api["Leaf"], Api["Other"]>(true);`;
}

const SAME = `export const same = <A, B>(
    verdict: (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false,
  ) => verdict;
  export type ArgsOf<Type, Field extends keyof NonNullable<Type>> =
    NonNullable<NonNullable<Type>[Field]> extends (source: never, args: infer Args, ...rest: never[]) => unknown ? Args : never;`;

Deno.test("Infer and Resolvers agree with the printed schema", async () => {
  const streams = fc.sample(fc.infiniteStream(fc.noBias(fc.nat())), {
    seed: SEED,
    numRuns: TREES,
  });
  const files = Object.fromEntries(
    streams.map((it, at) => [`tree${at}.ts`, checksOf(randomTree(it))]),
  );
  for (const [at, numbers] of streams.slice(0, TREES / 3).entries()) {
    files[`sdl${at}.ts`] = checksOf(asSdl(randomTree(numbers), numbers));
  }
  const wide = Array.from(
    { length: 300 },
    (_, at) => `field${at}: Int! // number ${at}\n`,
  );
  files["wide.ts"] = checksOf({
    tree: {
      Leaf: { model: `{ ${wide.join("")} }` },
      Other: { model: "{ a: Int }" },
    },
    nonNull: "both",
  });
  assert(Object.values(files).join("").split("same<").length > 20 * TREES);

  await using dir = await folder({ ...files, "same.ts": SAME });
  const { code, stderr } = await deno(["check", ...CONFIG, dir.path]);
  assertEquals([code, stderr], [0, ""]);
});
