/**
 * `NoInfer<T>`, which older compilers do not have.
 *
 * @internal
 */
export type Uninferred<T> = [T][T extends unknown ? 0 : never];
