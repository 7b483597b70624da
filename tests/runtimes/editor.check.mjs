// What an editor shows for a `.graphql` file, through TypeScript's language service.

import assert from "node:assert/strict";
import { createRequire } from "node:module";
import path from "node:path";
import { describe, test } from "node:test";
import { openEditor } from "../support/language_service.mjs";
import { CONSUMER, OLDEST, run, tool, writeFolder } from "./support.mjs";

const FILES = {
  "s/schema.config.mts": "export default { strict: true } as const;",
  "s/users.graphql": `type User {
    "What to call them."
    name: String!
    nick: String @deprecated(reason: "Use name.")
    "Not @deprecated, and */ no end."
    note: String
    "A greeting."
    greet(
      "Whether to shout."
      loud: Boolean
      tone: String @deprecated
    ): String!
  }
  input Filter {
    "The first letters."
    prefix: String!
  }
  type Query { users(filter: Filter!): [User!]! }`,
  "s/shop.graphql": `extend type User {
    "Earned by buying."
    points: Int!
  }`,
  "s/users.resolvers.mts": `import type { Resolvers, User } from "../types.mjs";
    export default {
      User: {
        greet: (user, args) => [user.name, user.nick, user.note, user.points, args.loud, args.tone].join(),
        points: () => 1,
      },
      Query: { users: (_, { filter }) => [{ name: filter.prefix, points: 0 }] },
    } satisfies Resolvers;
    export const annotated: Resolvers["User"] = { name: () => "" };
    export const shown = (seen: User) => [seen.name, seen.nick];`,
};
const FILE = "s/users.resolvers.mts";

/** A use of a member, with its description and the place of its definition. */
const USES = [
  ["user.|name", "What to call them.", "users.graphql:3"],
  ["user.|points", "Earned by buying.", "shop.graphql:3"],
  ["args.|loud", "Whether to shout.", "users.graphql:10"],
  ["filter.|prefix", "The first letters.", "users.graphql:16"],
  ["|greet: (", "A greeting.", "users.graphql:8"],
  ["|points: ()", "Earned by buying.", "shop.graphql:3"],
  ["{ |name: ()", "What to call them.", "users.graphql:3"],
  ["seen.|name", "What to call them.", "users.graphql:3"],
];

/** Each command, with a module that names its types. */
const COMMANDS = {
  index: [
    "index s --extensions mts,graphql",
    `import type * as Kit from "@barback/kit/schemaql";
    import type { Tree } from "./out.mjs";
    export type Resolvers = Kit.Resolvers<Tree>;
    export type User = Kit.Infer<Tree>["User"];`,
  ],
  codegen: ["codegen s", 'export type { Resolvers, User } from "./out.mjs";'],
};

const CASES = [["5.9", CONSUMER], ["5.7", OLDEST]].flatMap((compiler) =>
  Object.keys(COMMANDS).map((command) => [command, ...compiler])
);

for (const [command, version, app] of CASES) {
  describe(`barback ${command} on TypeScript ${version}`, () => {
    const [start, types] = COMMANDS[command];
    const dir = writeFolder(path.join(app, `editor_${command}`), {
      ...FILES,
      "types.mts": types,
    });
    const args = `${start} --import-extension js --out out.mts`;
    run(tool("barback", app), args.split(" "), dir);
    const ts = createRequire(path.join(app, "package.json"))("typescript");
    const editor = openEditor(ts, dir, [FILE]);

    test("the resolvers compile", () => {
      assert.deepEqual(editor.errors(FILE), []);
    });

    for (const [use, description, place] of USES) {
      test(`hovering ${use} shows its description`, () => {
        assert.equal(
          editor.hover(FILE, use).text,
          `${description}\n\n./s/${place}`,
        );
      });

      test(`go-to-definition on ${use} lands below a comment that names ${place}`, () => {
        const [{ file, name, before }] = editor.definitions(FILE, use);
        assert.deepEqual([file, name], ["out.mts", /\|(\w+)/.exec(use)[1]]);
        assert.match(before.slice(-100), new RegExp(`${place}\\s+\\*/\\s+$`));
      });
    }

    test("a deprecated field or argument is struck through where it is read", () => {
      assert.deepEqual(editor.struckThrough(FILE).sort(), [
        "nick",
        "nick",
        "tone",
      ]);
      assert.deepEqual(editor.hover(FILE, "user.|nick").tags, [
        "@deprecated Use name.",
      ]);
    });

    test("a description adds no tag, and is shown whole", () => {
      assert.deepEqual(editor.hover(FILE, "user.|note"), {
        text: "Not \\@deprecated, and *\\/ no end.\n\n./s/users.graphql:6",
        tags: [],
      });
    });
  });
}
