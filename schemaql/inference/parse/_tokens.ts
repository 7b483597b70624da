// GraphQL's lexical grammar, at compile time. Each type takes text that starts at its
// token, and returns the text from the next token on. A type that keeps what it has
// read returns a pair. Invalid text gives "", which no rule accepts.

type Blank = " " | "\t" | "\n" | "\r" | "," | "\uFEFF";

// deno-fmt-ignore
type Punctuator = "!" | "&" | "(" | ")" | ":" | "=" | "@" | "[" | "]" | "{" | "|" | "}";

/** What ends a name or a number. */
type Delimiter = Blank | Punctuator | '"' | "#" | "/";

/**
 * The compiler stops a loop of tail calls after 1,000 turns. A long loop therefore
 * counts its turns, and at this length continues in a call that is not a tail
 * call.
 */
export type ManyTurns = { length: 250 };

/** The text before the first `Mark`, or all of it. */
export type Before<Text, Mark extends string> = Text extends
  `${infer Head}${Mark}${string}` ? Head : Text;

/** Comment: from `#` or `//` to the end of the line. */
type Comment<Text> = Text extends `${infer Line}\n${infer Rest}`
  ? Line extends `${string}\r${infer Next}` ? `${Next}\n${Rest}` : Rest
  : Text extends `${string}\r${infer Rest}` ? Rest
  : "";

// A pattern with no `infer` costs the compiler next to nothing, so one is tried first.

type Blanks<Text> = Text extends `${Blank}${string}`
  ? Text extends `    ${infer Rest}` ? Blanks<Rest>
  : Text extends `${string}${infer Rest}` ? Blanks<Rest>
  : never
  : Text;

type Comments<Text, Turns extends 0[] = []> = Text extends
  `${"#" | "/"}${string}`
  ? Turns extends ManyTurns ? (Comments<Text> extends infer Rest ? Rest : never)
  : Comments<Blanks<Comment<Text>>, [...Turns, 0]>
  : Text;

/** Ignored: blanks and comments. */
export type Ignored<Text> = Text extends `${Blank | "#" | "/"}${string}`
  ? Comments<Blanks<Text>>
  : Text;

type SpeltOut<Word, Read extends string = ""> = Word extends
  `${infer First}${infer Rest}`
  ? First extends Delimiter ? Read : SpeltOut<Rest, `${Read}${First}`>
  : Read;

/** Any text that is not one whole name. */
export type NoName = "" | `${string}${Delimiter}${string}`;

/**
 * The name that starts a word. Cutting at the usual delimiters is cheaper than
 * reading each character.
 */
type NameIn<Word> = Word extends NoName
  ? Before<Before<Before<Before<Word, "\n">, "!">, "]">, "("> extends infer Head
    ? Head extends NoName ? SpeltOut<Head> : Head
  : never
  : Word;

/** Name, and also IntValue and FloatValue. The compiler remembers each word that it has seen. */
export type NameToken<Text> = NameIn<Before<Text, " ">> extends
  infer Name extends string
  ? Text extends `${Name}${infer Rest}` ? [Name, Ignored<Rest>] : never
  : never;

/** StringCharacter*, and the closing quote. */
type StringCharacters<Text> = Text extends `${infer Body}"${infer Rest}`
  ? Body extends `${string}\\${infer Escaped}`
    ? `${Escaped}"${Rest}` extends `${string}${infer After}`
      ? StringCharacters<After>
    : ""
  : Rest
  : "";

/** BlockStringCharacter*, and the closing quotes. */
type BlockStringCharacters<Text> = Text extends `${infer Body}"""${infer Rest}`
  ? Body extends `${string}\\` ? BlockStringCharacters<Rest> : Rest
  : "";

/** StringValue, if there is one. */
export type StringValue<Text> = Text extends `"${infer Rest}` ? Ignored<
    Rest extends `""${infer Block}` ? BlockStringCharacters<Block>
      : StringCharacters<Rest>
  >
  : Text;

type UpToAMark<Text, Open extends string, Close extends string> =
  Before<Before<Text, Close>, '"'> extends infer Head
    ? Head extends `${string}${"{" | "(" | "#" | "/"}${string}`
      ? Before<Before<Before<Head, Open>, "#">, "/">
    : Head
    : never;

/**
 * Skips to the closing bracket. It jumps from one bracket, string or comment to
 * the next, and gives "?" if the bracket never closes.
 */
export type Enclosed<
  Text,
  Open extends string,
  Close extends string,
  Turns extends 0[] = [],
> = Turns extends ManyTurns
  ? Enclosed<Text, Open, Close> extends infer Rest ? Rest : never
  : Text extends
    `${UpToAMark<Text, Open, Close> & string}${infer Mark}${infer Rest}`
    ? Mark extends Close ? Ignored<Rest>
    : Enclosed<
      Mark extends Open ? Enclosed<Rest, Open, Close>
        : Mark extends '"' ? StringValue<`"${Rest}`>
        : Comment<Rest>,
      Open,
      Close,
      [...Turns, 0]
    >
  : "?";
