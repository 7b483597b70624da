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

export type { JsonValue } from "../internal/types.ts";
export * from "./response/to_problem_details.ts";
export type { CommonErrorSettings } from "./base/_state.ts";
export * from "./base/ignore_parameter.ts";
export * from "./base/include_parameter_in_message.ts";
export type * from "./base/standard_schema.ts";
export type * from "./base/types.ts";
export type {
  ErrorClasses,
  ReviveOptions,
} from "./catalogue/_given_classes.ts";
export * from "./catalogue/http_error.ts";
export * from "./catalogue/mod.ts";
export type { TakingFailure } from "./catalogue/validation.ts";
export * from "./client/full/data_of.ts";
export * from "./client/full/error_from_graphql.ts";
export * from "./client/full/error_from_response.ts";
export * from "./client/full/match_error.ts";
export * from "./client/full/result_of.ts";
export type {
  DeclaredError,
  ErrorOfClasses,
  FormatOption,
  RemoteError,
  UndeclaredError,
} from "./client/full/types.ts";
export type {
  DataOf,
  DeclaredName,
  ResponseLike,
  Result,
} from "./client/read/response_types.ts";
export * from "./define/define_error.ts";
export type {
  DefinedError,
  DefinedErrorClass,
  DefinedErrorOptions,
  ErrorDefinition,
  LibraryClass,
  OwnLineage,
} from "./define/define_error_types.ts";
export * from "./openapi/open_api_responses.ts";
export * from "./define/shape.ts";
export * from "./define/validate.ts";
export { registry, registry as default } from "./registry/registry.ts";
export type * from "./registry/registry_types.ts";
export * from "./serialize/deserialize_error.ts";
export * from "./serialize/serialize_error.ts";
export * from "./settings/common_error_settings.ts";
export * from "./settings/map_error_to_http_status.ts";
export * from "./settings/map_http_status_to_name.ts";
export * from "./settings/mask_no_access_errors.ts";
export * from "./settings/register_parent.ts";
export * from "./wrap/rethrow_if.ts";
export * from "./wrap/wrap_error.ts";
