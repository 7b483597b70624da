import assert from "node:assert/strict";
import type { Subscriber } from "@barback/kit/schemaql";
import type { GraphQLResolveInfo } from "graphql";

type Tick = Subscriber<"tick", unknown, { from: number }, unknown, number>;
type Subscribe = Tick["subscribe"];

function wrapped(subscribe: Subscribe): Subscribe {
  return (source, args, context, info) =>
    subscribe(source, args, context, info);
}

const subscribe = wrapped(async function* (_, { from }) {
  yield { tick: from };
});
const events = await subscribe({}, { from: 2 }, {}, {} as GraphQLResolveInfo);
const { value } = await events[Symbol.asyncIterator]().next();
assert.deepEqual(value, { tick: 2 });
