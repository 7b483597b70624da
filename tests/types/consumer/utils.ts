import { schemaQL, type TypeDefinition } from "@barback/kit/schemaql";
import {
  deepRequire,
  type DeepRequireOptions,
  deepRequireSync,
  type LazyTree,
  promisify,
} from "@barback/kit/utils";
import childProcess from "node:child_process";
import crypto from "node:crypto";
import { EventEmitter } from "node:events";
import fs from "node:fs";
import { expect } from "./expect.js";

declare const user: {
  id: number;
  name(): string;
  picture(
    size: number,
    done: (error: Error | null, url?: string, bytes?: number) => void,
  ): void;
  save(done: (error?: Error) => void): void;
  count(kind: string, done?: (error: unknown, count: number) => void): void;
  fresh(force?: boolean): Promise<boolean>;
  find(id: number, done: (error: unknown, found: Date) => void): void;
  find(
    name: string,
    exact: boolean,
    done: (error: unknown, found: Date[]) => void,
  ): void;
};

const api = promisify(user, ["name"]);
expect(api.id).is<number>(true);
expect(api.name()).is<string>(true);
expect(api.picture(64)).is<Promise<string>>(true);
expect(api.save()).is<Promise<void>>(true);
expect(api.count("a")).is<Promise<number>>(true);
expect(api.fresh()).is<Promise<boolean>>(true);
expect(api.find(1)).is<Promise<Date>>(true);
expect(api.find("a", true)).is<Promise<Date[]>>(true);
expect(promisify(user, { multiArgs: true }).count("a")).is<
  Promise<[count: number]>
>(true);
expect(promisify(user, { only: ["save"] }).name()).is<string>(true);
expect(promisify(user.picture)(1)).is<Promise<string>>(true);
// @ts-expect-error: a wrong argument
api.picture("64");
// @ts-expect-error: a missing argument
api.picture();
// @ts-expect-error: the callback is gone
api.save(() => {});
// @ts-expect-error: no such method to skip
promisify(user, ["nmae"]);

const files = promisify(fs);
expect(files.readFile("a", "utf8")).is<Promise<string>>(true);
expect(files.readFileSync("a", "utf8")).is<string>(true);

promisify(crypto).randomBytes(4).then((bytes) =>
  expect(bytes.toString("hex")).is<string>(true)
);
promisify(crypto).randomInt(1, 4).then((n) => expect(n).is<number>(true));
const running = promisify(childProcess, { multiArgs: true }).exec("true");
running.child.kill();
running.then(({ stdout }) => expect(stdout).is<string>(true));
const all = promisify(fs, { multiArgs: true });
all.readFile("a", "utf8").then(([text]) => expect(text).is<string>(true));
expect(all.exists("a")).is<Promise<boolean>>(true);

declare class Redis extends EventEmitter {
  get(key: string, done: (error: Error | null, value: string) => void): void;
}
const redis = promisify(new Redis());
expect(redis.on("a", () => {}).on("b", () => {}).get("k")).is<Promise<string>>(
  true,
);
expect(redis.emit("a", 1)).is<boolean>(true);
redis.once("done").then(() => {});
promisify(new Redis(), { only: ["once"] }).once("done").then(() => {});
promisify(new EventEmitter<{ data: [number] }>()).on(
  "data",
  (n) => expect(n).is<number>(true),
);
expect(promisify(new EventTarget()).dispatchEvent(new Event("a"))).is<boolean>(
  true,
);
promisify(new EventTarget()).addEventListener("a", (event) => event.type);

declare const database: {
  run(
    sql: string,
    done: (this: { lastID: number }, error: Error | null) => void,
  ): void;
};
expect(promisify(database, { resolveThis: ["run"] }).run("")).is<
  Promise<{ lastID: number }>
>(true);
expect(promisify(database).run("")).is<Promise<void>>(true);
deepRequire("./tools", { import: (url) => import(url) });

const User: TypeDefinition = { model: "{ id: ID }", input: { omit: ["id"] } };
expect(schemaQL({ User }, { nonNull: "both" })).is<string>(true);
deepRequire("./schemas").then((tree) => schemaQL(tree));
expect(deepRequire<{ a: 1 }>("./tools", { flatten: true })).is<
  Promise<{ a: 1 }>
>(true);
// @ts-expect-error: a wrong value
schemaQL({ User }, { nonNull: "all" });

interface Migration {
  up(): void;
}
type Files = {
  n: number;
  job?: () => void;
  math: { two: 2 };
  first: Migration;
};

export async function lazily(options: DeepRequireOptions) {
  const tree = await deepRequire<Files>("./a", { lazy: true, filter: ["!b"] });
  expect(tree.n).is<() => Promise<number>>(true);
  expect(tree.job).is<(() => Promise<() => void>) | undefined>(true);
  expect(tree.math.two()).is<Promise<2>>(true);
  expect(tree.math()).is<Promise<{ two: 2 }>>(true);
  expect(tree.first).is<() => Promise<Migration>>(true);
  expect(tree).is<LazyTree<Files>>(true);
  expect(deepRequireSync<Files>("./a", { lazy: true }).n()).is<number>(true);

  const untyped = await deepRequire("./a", { lazy: true });
  (await untyped.jobs!.mail!()).run();
  for (const load of Object.values(untyped)) await load();
  // @ts-expect-error: a leaf is a function, and not the value
  expect<number>(untyped.n!);

  expect(await deepRequire<Files>("./a", { lazy: false })).is<Files>(true);
  expect(await deepRequire<Files>("./a", options)).is<Files>(true);
  // @ts-expect-error: the type of the result would not be known
  await deepRequire("./a", { lazy: Math.random() < 0.5 });
}

declare const browser: {
  title(): string;
  size(done: (width: number, height: number) => void): void;
  cookie(name: string, done: (value?: string) => void): void;
  ready(done: (this: { url: string }) => void): void;
};
const page = promisify(browser, { errorFirst: false, skip: ["title"] });
expect(page.title()).is<string>(true);
expect(page.size()).is<Promise<number>>(true);
expect(page.cookie("a")).is<Promise<string | undefined>>(true);
expect(page.ready()).is<Promise<void>>(true);
expect(promisify(browser.size, { errorFirst: false })()).is<Promise<number>>(
  true,
);
expect(promisify(browser, { errorFirst: false, multiArgs: true }).size()).is<
  Promise<[width: number, height: number]>
>(true);
expect(
  promisify(browser, { errorFirst: false, resolveThis: ["ready"] }).ready(),
).is<Promise<{ url: string }>>(true);
expect(promisify(user, { errorFirst: true }).count("a")).is<Promise<number>>(
  true,
);
const raw = promisify(fs, { errorFirst: false });
expect(raw.exists("a")).is<Promise<boolean>>(true);
expect(raw.unlink("a")).is<Promise<NodeJS.ErrnoException | null>>(true);
