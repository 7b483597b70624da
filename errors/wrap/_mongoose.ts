import { isString } from "../../internal/guards.ts";
import { show } from "../base/_show.ts";
import { ConnectionError } from "../catalogue/external_service.ts";
import {
  badValue,
  CONNECTION_LOST,
  NO_CONNECTION,
  noRow,
  STALE_ROW,
} from "./_database.ts";
import { fallback, lookUp, type Match, type MatchTable } from "./_match.ts";

const MESSAGES: MatchTable = [
  [
    / buffering timed out after | before initial connection is complete/,
    NO_CONNECTION,
  ],
  [/^Connection was force closed/, CONNECTION_LOST],
];

/** The query's values come before the model's name. */
const MODEL = /^No document found for query .* on model "(\w+)"$/s;

/** An error of Mongoose's own. The errors of MongoDB's driver pass through Mongoose. */
export function matchMongoose(
  error: Record<string, unknown>,
): Match | undefined {
  const { message, kind, path } = error;
  switch (error.name) {
    case "CastError":
      if (!isString(kind)) return undefined;
      return badValue(`Expected ${kind}`, isString(path) ? path : undefined);
    case "DocumentNotFoundError":
      return noRow(isString(message) ? MODEL.exec(message)?.[1] : undefined);
    case "VersionError":
      // IndexedDB has an error of this name too.
      return "modifiedPaths" in error ||
          show(message).startsWith("No matching document")
        ? STALE_ROW
        : undefined;
    case "MongooseServerSelectionError":
      return fallback(ConnectionError);
    case "MongooseError":
      return lookUp(MESSAGES, message);
    default:
      return undefined;
  }
}
