// Every supported major version of Hono, graphql and Yoga, whichever import map is in use.
// deno-lint-ignore-file no-import-prefix

import * as yoga5 from "graphql-yoga";
import * as yoga6 from "graphql-yoga-6";
import * as graphql16 from "npm:graphql@^16.9";
import * as graphql17 from "npm:graphql@^17";
import { Hono as Hono4 } from "npm:hono@^4";
import { Hono as Hono5 } from "npm:hono@^5";

export { composeHandlers, defineHandler } from "npm:hono@^5/handler";
export { graphql16, graphql17, Hono4, Hono5 };

export const HONOS = Object.entries({ "Hono 4": Hono4, "Hono 5": Hono5 });
export const YOGAS = Object.entries({ "Yoga 5": yoga5, "Yoga 6": yoga6 });
