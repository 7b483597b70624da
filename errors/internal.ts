// What this module shares with the other modules and does not export to users.

export { errorAsData } from "./response/_as_data.ts";
export {
  defaultBody,
  disclose,
  type Disclosure,
} from "./response/_disclose.ts";
export {
  graphqlCodeFor,
  statusForGraphqlCode,
} from "./response/_graphql_codes.ts";
export type { Definition } from "./base/_definition.ts";
export { formatRule, isJsonType } from "./base/_format.ts";
export { isCatalogueClass, isLibraryError } from "./base/_is_library_error.ts";
export { state } from "./base/_state.ts";
export { traitsOf } from "./base/_traits.ts";
export { exposedLineage } from "./catalogue/_exposed_lineage.ts";
export { keysOfShape } from "./define/_shape_keys.ts";
export { checkOptions } from "./catalogue/_check_options.ts";
export { checkDeclaredClasses } from "./catalogue/_given_classes.ts";
export { refuse } from "./catalogue/_refuse.ts";
export type {
  DetailsOf,
  HiddenMark,
  Literal,
} from "./define/define_error_types.ts";
export type {
  Covering,
  DeclaredBody,
  HiddenBody,
  ListingOf,
} from "./define/body_types.ts";
export type {
  ClassName,
  ClassStatus,
  Flat,
  IsHiddenClass,
  WithLineage,
} from "./catalogue/lineage.ts";
export { forOpenApi30 } from "./openapi/_json_schema.ts";
export {
  A_BOOLEAN,
  A_FUNCTION,
  A_STRING,
  mustBe,
  oneOf,
  type Rule,
  STRINGS,
} from "./base/_rules.ts";
export { issuesIn } from "./foreign/_issues.ts";
export { successStatus } from "./foreign/_intended_response.ts";
export { headersFor } from "./response/_headers.ts";
export { show } from "./base/_show.ts";
export { type Connection, isHangUp } from "./foreign/_hang_up.ts";
export { offersResponse } from "./foreign/_refusal.ts";
export type { PendingResponse } from "./response/_strict.ts";
export { copyForLog } from "./serialize/_copy_for_log.ts";
export { redactedError } from "./serialize/_redacted_error.ts";
export { ownStatus } from "./response/_classify.ts";
export { isFromUpstream } from "./foreign/_upstream.ts";
export { mapDuplicateKey } from "./wrap/map_duplicate_key.ts";
export { keysTo, pointerTo } from "./base/_issues_text.ts";
export { REDACTED } from "./redact/_redaction.ts";
