// Lets the layers above know when a test starts a program.
import type { TestContext } from './context.js';

const listeners = new WeakMap<TestContext, (() => void)[]>();

/** The listener runs just before each later program of the test, with the variables that the program will get. */
export function onProgramStart(test: TestContext, listener: () => void): void {
  listeners.set(test, [...(listeners.get(test) ?? []), listener]);
}

export function announceProgramStart(test: TestContext): void {
  for (const listener of listeners.get(test) ?? []) listener();
}
