// With `declaration: true`, the type of each of these must have a name that a
// user's own declaration file can reach.

import * as kit from "@barback/kit";
import { withErrorHandler } from "@barback/kit/middleware/express";
import fs from "node:fs";

export class Doc {
  static kind = "doc";
  constructor(readonly title: string) {}
}
export const Stamped = <B extends kit.Constructor>(Base: B) =>
  class extends Base {
    static stamps = 0;
    stamp = "";
  };
export abstract class Draft {}

export class Memo extends kit.mix(Doc).with(Stamped) {}
export class Sketch extends kit.mix(Draft).with(Stamped) {}
export const builder = kit.mix(Doc);
export const { with: withMixins } = builder;
export const over = <B extends kit.Constructor>(Base: B) =>
  kit.mix(Base).with(Stamped);
export const Defined = kit.defineMixin(Stamped);

const config = {
  app: {
    supersNameSpace: { docs: "Doc" },
    molotovPlugins: { docs: { memo: ["Stamped"] } },
  },
} as const;
export const cocktail = new kit.Cocktail({ app: {} }, null, {
  docs: { Stamped },
});
export const molotov = new kit.Molotov(
  config,
  "app",
  { Doc },
  { docs: { Stamped } },
  {},
  [cocktail],
);
export const plugins = molotov.resolve();
export const inner = molotov.getMolotov();
export const supers = molotov.mixSupers().getMolotov().getSupers();
export const chain = molotov.explain("docs", "memo");
export const untyped = new kit.Molotov(JSON.parse("{}"), "app", {}, {})
  .resolve();

export const files = kit.promisify(fs);
export const { readFile } = files;
export const once = kit.promisify((done: (error: unknown, n: number) => void) =>
  done(null, 1)
);
export const tree = kit.deepRequire("a");
export const syncTree = kit.deepRequireSync("a");

export const registered = kit.registry(["Range>TooLong", "Bad"]);
export class TooLong extends registered.TooLongError {}
export const made = [
  new registered.BadError(),
  kit.httpError(404),
  kit.wrapError(1),
] as const;
export const views = [
  kit.serializeError(1),
  kit.deserializeError(1),
  kit.toProblemDetails(1),
] as const;
export const settings = [
  kit.commonErrorSettings("ignoreForMessage"),
  kit.mapHttpStatusToName(404),
] as const;
export const remote = () => kit.errorFromResponse(new Response());
export const listed = kit.shape<{ a: string }>({ a: true });
export const Dated = kit.defineError("Dated", {
  extends: kit.TooManyRequestsError,
  details: listed,
});
export class Mine extends kit.NotFoundError {}

export const handlers = [
  kit.withErrorHandler(),
  kit.errorHandler(),
  kit.notFoundHandler(),
  kit.catchErrors(() => new Response()),
  kit.graphqlErrorHandler(),
  kit.yogaErrorHandler(),
  withErrorHandler(),
] as const;

const types = {
  User: kit.defineType({
    model: "{ name: String!, friends(first: Int): [User!] }",
  }),
  Subscription: kit.defineType({ model: "{ joined: User }" }),
  Day: kit.defineType({ kind: "scalar" }),
};
export type Api = kit.Infer<typeof types>;
export type Resolve = kit.Resolvers<typeof types>;
declare const resolve: Required<Resolve>;
export const resolvers = {
  friends: (user, { first }) => first ? [user] : user.friends,
} satisfies Resolve["User"];
export const { User, Subscription, Day } = resolve;
export const nameOf = (user: Api["User"]) => user;
export const schema = kit.schemaConfig(types);

// A wrapper or an instantiation writes out the function's parameters.
declare const logged: <Args extends unknown[], Result>(
  call: (...args: Args) => Result,
) => (...args: Args) => Result;
export const wrapped = [
  logged(kit.resultOf),
  logged(kit.dataOf),
  logged(kit.errorFromResponse),
  kit.resultOf<Response>,
  kit.deepRequire<{ a: 1 }>,
  kit.deepRequireSync<{ a: 1 }>,
] as const;
export function checked<const Maps extends readonly object[]>(
  maps:
    & Maps
    & kit.Complete<"type Query { a: Int }", Record<never, never>, Maps>,
) {
  return maps;
}
