/** `NoInfer<T>`, which the TypeScript of dnt 0.41 does not have. */
export type Uninferred<T> = [T][T extends unknown ? 0 : never];
