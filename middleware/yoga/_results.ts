// Replaces the errors in what Yoga calls a result: one, or a stream of them.

/** A result, or a part of one that was deferred or streamed. */
interface ExecutionResult {
  errors?: readonly unknown[];
  incremental?: readonly ExecutionResult[];
  completed?: readonly ExecutionResult[];
}

export interface ResultEvent<Result = ExecutionResult> {
  result: Result;
  setResult(result: Result): void;
}

export type Replace = (error: unknown) => unknown;

function hasErrors(
  { errors, incremental, completed }: ExecutionResult,
): boolean {
  return !!(errors ?? incremental ?? completed);
}

function replaceErrors(
  result: ExecutionResult,
  replace: Replace,
): ExecutionResult {
  const { errors, incremental, completed } = result;
  const inPart = (part: ExecutionResult): ExecutionResult =>
    replaceErrors(part, replace);
  return {
    ...result,
    ...errors && { errors: errors.map(replace) },
    ...incremental && { incremental: incremental.map(inPart) },
    ...completed && { completed: completed.map(inPart) },
  };
}

/** The hook for the end of an execution, whose result may be a stream of them. */
export function onResult(
  replace: Replace,
): (event: ResultEvent) => object | void {
  const onNext = ({ result, setResult }: ResultEvent): void => {
    if (hasErrors(result)) {
      setResult(replaceErrors(result, replace));
    }
  };
  return (event) =>
    Symbol.asyncIterator in event.result ? { onNext } : onNext(event);
}

/** Unlike a generator, this ends its source at once, also while that waits for an event. */
function mapStream(
  stream: AsyncIterable<ExecutionResult>,
  map: (result: ExecutionResult) => ExecutionResult,
): AsyncIterableIterator<ExecutionResult> {
  const source = stream[Symbol.asyncIterator]();
  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    async next() {
      const step = await source.next();
      return step.done ? step : { value: map(step.value) };
    },
    return: async (value) =>
      await source.return?.(value) ?? { done: true, value },
  };
}

/** The hook for what Yoga is about to send, wherever that came from. */
export function onFinalResult(
  { result, setResult }: ResultEvent<
    ExecutionResult | AsyncIterable<ExecutionResult> | undefined
  >,
  replace: Replace,
): void {
  if (!result) return;
  if (Symbol.asyncIterator in result) {
    setResult(
      mapStream(
        result,
        (it) => hasErrors(it) ? replaceErrors(it, replace) : it,
      ),
    );
  } else if (hasErrors(result)) setResult(replaceErrors(result, replace));
}
