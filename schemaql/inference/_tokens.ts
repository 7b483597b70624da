// GraphQL's lexical grammar, at compile time. Each type takes text that starts
// at its token, and gives the text from the next token on. One that keeps what
// it has read gives a pair. Text that is wrong gives "", which no rule accepts.

type Blank = " " | "\t" | "\n" | "\r" | "," | "\uFEFF";

// deno-fmt-ignore
type Punctuator = "!" | "&" | "(" | ")" | ":" | "=" | "@" | "[" | "]" | "{" | "|" | "}";

/** What ends a name or a number. */
type Delimiter = Blank | Punctuator | '"' | "#" | "/";

/** Comment: from `#` or `//` to the end of the line. */
type Comment<Text> = Text extends `${infer Line}\n${infer Rest}`
  ? Line extends `${string}\r${infer Next}` ? `${Next}\n${Rest}` : Rest
  : Text extends `${string}\r${infer Rest}` ? Rest
  : "";

/** Ignored: blanks and comments. The first line halves the cost of indentation. */
export type Ignored<Text> = Text extends `    ${infer Rest}` ? Ignored<Rest>
  : Text extends `${infer First}${infer Rest}`
    ? First extends Blank ? Ignored<Rest>
    : First extends "#" | "/" ? Ignored<Comment<Rest>>
    : Text
  : "";

/** Name, and also IntValue and FloatValue. */
export type NameToken<Text, Read extends string = ""> = Text extends
  `${infer First}${infer Rest}`
  ? First extends Delimiter ? [Read, Ignored<Text>]
  : NameToken<Rest, `${Read}${First}`>
  : [Read, ""];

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
