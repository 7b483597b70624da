import test from "node:test";
import { runTests } from "./support.mjs";

test("the light client reads the bodies of Hono's validators, Fastify and NestJS", () =>
  runTests("client_bodies.mjs"));
