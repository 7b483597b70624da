/**
 * Error classes that build their own messages, know their HTTP status, and
 * cross a network or a worker boundary as the same class.
 *
 * ```ts
 * import { NotFoundError } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new NotFoundError({ resource: "user", hint: "Check the id." });
 * assertEquals(error.message, "User not found. Check the id.");
 * assertEquals(error.status, 404);
 * ```
 *
 * @module
 */

export type { ReviveOptions } from "./_given_classes.ts";
export type { CommonErrorSettings } from "./_state.ts";
export * from "./catalogue/mod.ts";
export * from "./common_error_settings.ts";
export * from "./deserialize_error.ts";
export * from "./error_from_response.ts";
export * from "./http_error.ts";
export * from "./ignore_parameter.ts";
export * from "./include_parameter_in_message.ts";
export * from "./map_error_to_http_status.ts";
export * from "./map_http_status_to_name.ts";
export * from "./mask_no_access_errors.ts";
export * from "./register_parent.ts";
export { registry, registry as default } from "./registry.ts";
export type * from "./registry_types.ts";
export * from "./rethrow_if.ts";
export * from "./serialize_error.ts";
export * from "./to_problem_details.ts";
export type * from "./types.ts";
export * from "./wrap_error.ts";
