// In a file with no imports, so that a bundler can write the numbers in place.

/** How many levels of values, or of causes, a serialized error keeps. */
export const MAX_DEPTH = 32;
/** How many characters of one string it keeps. */
export const MAX_STRING = 32_000;
/** The most bytes of a typed array that it keeps as a list. */
export const MAX_BYTES = 1000;
/** The characters of keys and strings after which it leaves values out. */
export const MAX_SIZE = 500_000;
/** What a value costs besides its text, so that empty ones add up too. */
export const VALUE_COST = 8;
/** How many characters of a value a message shows. */
export const MAX_SHOWN = 500;
