import test from "node:test";
import { CURRENT, NODE, run } from "./support.mjs";

test("the light client reads the bodies of Hono's validators, Fastify and NestJS", () =>
  void run(NODE, ["--test", "client_bodies.mjs"], CURRENT));
