// What a policy tells the copier. There are two policies: `hide_secrets` hides what
// looks secret, and `show_safe` shows only what is known to be safe.

export const REDACTED = "[Redacted]";

/** What to leave out of a copy. */
export interface Redaction {
  /** What is copied in place of the value under a key of `owner`. */
  mask(key: string, value: unknown, owner: object): unknown;
  /** A string without its secrets. */
  scrub(text: string): string;
  /** Whether the caller has asked for a key's value, whatever it holds. */
  keeps?: ((key: string) => boolean) | undefined;
  /** Whether even a small typed array is copied as its type and length. */
  hidesBytes?: boolean;
  /** What is copied in place of an error's members and fields. */
  view?(error: Error, isOurs: boolean): object;
}

export const NO_REDACTION: Redaction = {
  mask: (_, value) => value,
  scrub: (text) => text,
};
