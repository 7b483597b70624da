import { assertEquals } from "@std/assert";
import { folder } from "../support/files.ts";
import { CONFIG, deno } from "../support/process.ts";

const model = (text, more = "") => `{ model: "${text}", ${more} }`;
const QUERY = `Query: ${
  model("{ a: A }")
}, "Query.resolvers": { a: () => null }`;

/** The members of a strict tree, its options, and all that `Complete` says of it. */
const CASES = [
  [
    `Query: ${model("{ me: Int, done: Int }", "resolvers: { done: () => 1 }")}`,
    "{}",
    ["Query.me needs a resolver"],
  ],
  [
    `Subscription: ${
      model("{ a: Int, b: Int }")
    }, "Subscription.resolvers": { a: () => 1, b: { subscribe() {} } }`,
    "{}",
    ["Subscription.a needs subscribe"],
  ],
  [
    `${QUERY}, A: ${model("B | C", 'kind: "union"')}, B: ${
      model("{ a: Int }", "resolvers: { __isTypeOf() {} }")
    }, C: ${model("{ a: Int }")}`,
    "{}",
    ["A needs __resolveType"],
  ],
  [
    `${QUERY}, A: ${model("{ a: Int }", 'kind: "interface"')}, B: ${
      model("implements A { a: Int }", "resolvers: { __isTypeOf() {} }")
    }`,
    "{}",
    [],
  ],
  [
    `${QUERY}, A: ${model("B | GoneError | Taken", 'kind: "union"')}, B: ${
      model("{ a: Int }")
    }, GoneError: ${model("{ a: Int }")}, Taken: ${model("{ message: ID }")}`,
    "{}",
    ["GoneError", "Taken"].map((it) =>
      `A needs __resolveType: if ${it} is an error class, list it in errors`
    ),
  ],
  [`A: ${model("{ a(n: Int): Int, b: Int }")}`, "{}", ["A.a needs a resolver"]],
  [
    `I: ${
      model("{ a(n: Int): Int }", 'kind: "interface", resolvers: { a() {} }')
    }, A: ${model("implements I { a(n: Int): Int }")}`,
    "{}",
    [],
  ],
  [
    `A: ${
      model(
        "{ id: ID!, name: String, age: Int!, tags: [String], own(n: Int): Int }",
      )
    }`,
    "{ sources: { A: { id: number; age: number | null; tags?: string[]; own: number } } }",
    [
      "A.name needs a resolver: its source lacks it",
      "A.age needs a resolver: its source has it with a type that does not fit",
    ],
  ],
  [
    `f: { ...${
      model("{ a(n: Int): Int }", 'name: "A", description: "type B"')
    }, "index.resolvers": { a() {} } }`,
    "{}",
    [],
  ],
  [
    `Film: "type Film { a(n: Int): Int }", "Film.resolvers": { a() {} }`,
    "{}",
    [],
  ],
  [
    `A: ${model("{ a Int }")}, B: { model: String(1) }, C: ${
      model("{ a(n Int): Int }", "resolvers: { a() {} }")
    }`,
    "{}",
    [
      "A cannot be read: its model has a mistake, or lacks as const",
      "B cannot be read: its model has a mistake, or lacks as const",
      "C cannot be read: its model has a mistake, or lacks as const",
    ],
  ],
  [`old: String(1), bad: "scalar A\\ntpye B { a: Int }"`, "{}", [
    "old cannot be read: it is not literal, or lacks as const",
    "bad cannot be read near 'tpye B '",
  ]],
  [
    `A: ${
      model(
        "implements Nod { a(of: InputA, by: PatchA): Day }",
        "resolvers: { a() {} }",
      )
    }, B: ${
      model("{ b: Int, a(of: InputB): a_B }", "resolvers: { a() {} }")
    }, a: { B: ${model("{ a: Int }", 'name: "C"')} }`,
    "{ scalars: { Day: Date } }",
    [
      ...["Nod", "InputA", "PatchA", "Day"].map((it) =>
        `Nothing defines ${it}, which A refers to`
      ),
      "scalars has Day, which is no type",
    ],
  ],
  [
    `A: ${model("{ a: Day, b: Time }")}`,
    '{ with: "scalar Day"; scalars: { Time: Date } }',
    [],
  ],
  [
    `Day: { kind: "scalar" }, Out: { kind: "scalar" }, Json: { kind: "scalar" }, A: ${
      model("{ b: B, out(a: Int): Out }", "resolvers: { out() {} }")
    }, B: ${model("{ day: Day, json: Json }")}, By: ${
      model("{ a: A }", 'kind: "input"')
    }`,
    "{ scalars: { Day: Date; Out: Date; Json: Record<string, unknown> } }",
    ["Day needs parseValue: its type as an input is not JSON"],
  ],
  [
    `E: ${model("{ A B }", 'kind: "enum", resolvers: { A: 1 }')}`,
    "{ sources: { E: 1 | 2 } }",
    ["E.B needs a value of its type in sources"],
  ],
  [
    `A: ${model("{ a: Int }")}`,
    "{ sources: { Aa: object }; contxt: 1; strict: false }",
    [
      "sources has Aa, which is no type",
      "contxt is no option",
      "The option strict contradicts schema.config",
    ],
  ],
  [
    `${QUERY}, A: ${
      model("B | GoneError | ValidationError", 'kind: "union"')
    }, B: ${model("{ a: Int }")},
    GoneError: ${
      model(
        "{ message: String!, code: String!, left: Int!, sku: Int, stack: String }",
      )
    },
    ValidationError: ${model("{ errors: [Issue!]! }")}, Issue: ${
      model("{ detail: String!, pointer: String! }")
    }`,
    '{ errors: { GoneError: DefinedErrorClass<"GoneError", { left: number; sku: string }>; ValidationError: typeof ValidationError; IdleError: DefinedErrorClass } }',
    [
      "GoneError.sku needs a resolver: its source has it with a type that does not fit",
      "GoneError.stack needs a resolver: its source lacks it",
      "errors has IdleError, which no union holds",
    ],
  ],
  [
    `a: "extend type Old implements Node interface Node { id: ID }", Filter: ${
      model("{ by: By }", "extend: true")
    }, By: ${model("{ a: Filter }", 'kind: "input"')}`,
    '{ with: "type Old { id: ID } input Filter { n: Int }" }',
    [],
  ],
  [
    `A: ${
      model("{ a: [Int, b: InputB, c(of: U): Int }", "resolvers: { c() {} }")
    }, B: ${model("{ b: Int }")}, U: ${model("B", 'kind: "union"')},
    more: { B: ${
      model("{ b: Int! }", "extend: true")
    } }, a: "scalar Day", b: "enum Day { MON }"`,
    "{}",
    [
      "A.a has a malformed type: match each [ with a ], and write no !!",
      "A.b returns an input type: use an object type",
      "A.c takes an output type: use an input type",
      "B.b is defined twice, with different types: remove one",
      "Day is defined as two kinds of type: rename one",
    ],
  ],
  [
    `Query: ${model("{ a: Int }")}`,
    "{ knownGaps: string[] }",
    ["knownGaps cannot be read: it lacks as const"],
  ],
];

Deno.test("Complete names each place in words, and no other", async () => {
  const checks = CASES.map(([members, options, sentences], at) =>
    `const tree${at} = { "schema.config": { strict: true }, ${members} } as const;
    same(said<keyof Complete<typeof tree${at}, ${options}>>(), said<${
      sentences.map((it) => JSON.stringify(it)).join(" | ") || "never"
    }>());`
  );
  await using dir = await folder({
    "main.ts": `import type { Complete } from "@barback/kit/schemaql";
      import type { DefinedErrorClass, ValidationError } from "@barback/kit/errors";
      declare function said<Sentences>(): (it: Sentences) => Sentences;
      declare function same<T>(actual: T, expected: NoInfer<T>): void;
      ${checks.join("\n")}
      tree0 satisfies Complete<typeof tree0>;`,
  });
  const { stderr } = await deno(["check", ...CONFIG, dir.path]);
  assertEquals(stderr.match(/^TS\d+/gm), ["TS1360"], stderr);
  assertEquals(stderr.includes('"Query.me needs a resolver"'), true, stderr);
});

Deno.test("Complete says to set strict where a name is unknown because SDL was not read", async () => {
  await using dir = await folder({
    "main.ts": `import type { Complete } from "@barback/kit/schemaql";
      const tree = { schema: "type Query { a: Int }" } as const;
      const maps = { Query: { a: () => 1 } };
      tree satisfies Complete<typeof tree>;
      maps satisfies Complete<typeof tree, { strict: true }, typeof maps>;
      maps satisfies Complete<typeof tree, {}, typeof maps>;
      tree satisfies Complete<typeof tree, { sources: { Query: object } }>;`,
  });
  const { stderr } = await deno(["check", ...CONFIG, dir.path]);
  const errors = stderr.split(/^(?=TS\d+ )/m);
  assertEquals(
    errors.map((it) => [/main.ts:(\d)/.exec(it)[1], /set strict/.test(it)]),
    [["6", true], ["7", true]],
  );
  assertEquals(/not in the schema|is no type/.test(stderr), false, stderr);
});
