// The npm bin. It stands in for ../cli.ts, whose `import.meta` has no CommonJS form.

import { start } from "./start.ts";

start();
