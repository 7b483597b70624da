// deno.json must name no version of Hono. An app that links a clone gets that
// file's imports, and our `hono@x` would take such a one over the app's own.
// deno-lint-ignore-file no-import-prefix

import * as yoga5 from "graphql-yoga";
import * as yoga6 from "graphql-yoga-6";
import { Hono as Hono4 } from "npm:hono@^4";
import { Hono as Hono5 } from "npm:hono@^5";

export { Hono4, Hono5 };

export const HONOS = Object.entries({ "Hono 4": Hono4, "Hono 5": Hono5 });
export const YOGAS = Object.entries({ "Yoga 5": yoga5, "Yoga 6": yoga6 });
