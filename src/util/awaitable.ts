// What a function that may or may not be async returns.

export type Awaitable<T> = T | Promise<T>;
