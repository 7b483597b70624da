import { defineConfig } from "@barback/kit/schemaql";
import { ordering } from "../errors.ts";

export default defineConfig({ strict: true, errors: ordering });
