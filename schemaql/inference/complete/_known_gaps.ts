// The `knownGaps` option. An entry is the place that starts a gap's message.

import type { IsLiteral } from "../parse/_grammar.ts";
import type { AnySchema } from "../schema/_schema.ts";

export type KnownGaps<S extends AnySchema> = S["knownGaps"] & string;

/** Matches the messages of the gaps that are listed. */
export type KnownMessage<S extends AnySchema> = `${KnownGaps<S>} ${string}`;

export type PlaceOf<Message> = Message extends `${infer Place} ${string}`
  ? Place
  : never;

export type NotAGap<Place> = Place extends string
  ? IsLiteral<Place> extends true
    ? `knownGaps has ${Place}, which is not a gap: remove it`
  : "knownGaps cannot be read: it lacks as const"
  : never;

/** The messages of the gaps that are not listed, and one for each entry that is not a gap. */
export type Unlisted<S extends AnySchema, Messages> = [KnownGaps<S>] extends
  [never] ? Messages
  :
    | Exclude<Messages, KnownMessage<S>>
    | NotAGap<Exclude<KnownGaps<S>, PlaceOf<Messages>>>;
