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

  delete(name: string): void {
    this.byKey.delete(keyOf(name));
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

/** How a bundle writes the value of a variable that it does not store. */
export function referenceTo(name: string): string {
  return `\${${name}}`;
}

/** Rewrites `text` with `named` for each variable's value in it, the longest first, and with `literal` for the rest. */
export function spellByName(
  text: string,
  variables: readonly Variable[],
  named: (name: string) => string,
  literal: (piece: string) => string = String,
): string {
  const spell = (piece: string, [first, ...others]: Variable[]): string => {
    if (!first || !piece) return piece && literal(piece);
    const between = piece.split(first[1]).map((part) => spell(part, others));
    return between.join(named(first[0]));
  };
  const present = variables.filter(([, value]) => value !== '' && text.includes(value));
  return spell(
    text,
    present.sort(([, a], [, b]) => b.length - a.length),
  );
}
