import suite from "./behaviour.cjs";

await suite((name) => import(name));
