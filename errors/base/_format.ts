import { isFunction, isObject, isString } from "../../internal/guards.ts";
import type { Rule } from "./_rules.ts";

const NAMES: unknown[] = ["json", "problem", "negotiate"];
const MEDIA_TYPE = /^[\w.+-]+\/[\w.+-]+(;[ -~]*)?$/;
const JSON_TYPE = /^[^;]*[/+]json\s*(;|$)/i;

export function isJsonType(contentType: string): boolean {
  return JSON_TYPE.test(contentType);
}

/** The rule of the `format` option, for a function that calls this one of its members. */
export function formatRule(member: "write" | "read"): Rule {
  return [
    `"json" or "problem" or "negotiate", or an object with ${member}() whose contentType is a media type`,
    (format) => {
      if (!isObject(format)) return NAMES.includes(format);
      const { contentType = "application/json" } = format;
      return isFunction(format[member]) && isString(contentType) &&
        MEDIA_TYPE.test(contentType);
    },
  ];
}
