import * as yoga5 from "graphql-yoga";
import * as yoga6 from "graphql-yoga-6";
import { Hono as Hono4 } from "hono";
import { Hono as Hono5 } from "hono-5";

export const HONOS = Object.entries({ "Hono 4": Hono4, "Hono 5": Hono5 });
export const YOGAS = Object.entries({ "Yoga 5": yoga5, "Yoga 6": yoga6 });
