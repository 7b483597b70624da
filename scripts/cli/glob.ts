export { globToRegExp } from "../../utils/internal.ts";
