// A script's environment. Names ignore case on Windows, as they do for its programs.
import path from 'node:path';
import { WINDOWS } from './platform.js';

export type Variable = [name: string, value: string];

/** These expand, but programs do not see them. */
const PUNCTUATION = new Map([
  ['/', path.sep],
  [':', path.delimiter],
  ['$', '$'],
]);

export class Variables {
  private readonly byKey = new Map<string, Variable>();

  constructor(entries: Iterable<Variable>) {
    for (const [name, value] of entries) this.set(name, value);
  }

  readonly get = (name: string): string | undefined =>
    this.byKey.get(keyOf(name))?.[1] ?? PUNCTUATION.get(name);

  set(name: string, value: string): void {
    this.byKey.set(keyOf(name), [name, value]);
  }

  entries(): Variable[] {
    return [...this.byKey.values()];
  }
}

function keyOf(name: string): string {
  return WINDOWS ? name.toUpperCase() : name;
}

export function hostVariable(name: string): string | undefined {
  return Object.hasOwn(process.env, name) ? process.env[name] : undefined;
}
