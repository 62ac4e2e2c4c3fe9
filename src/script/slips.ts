// Names the likely slip behind a failure: shell habits, misspellings, a missing `exec`.
import { closest, distance } from 'fastest-levenshtein';
import { findProgram, hasFolder } from '../process/lookup.js';
import type { State } from './state.js';
import { bareText, expand, type Word } from './words.js';

const SHELL_OPERATOR = /^(?:\|\|?|&&|;|<.*|\d?>.*|&>.*)$/;

/** Shell habits in the words of a line. They are legal, so they are only mentioned once something has failed. */
export function wordSlips(state: State, words: Word[]): string[] {
  const hints: string[] = [];
  const bare = words.flat().flatMap((piece) => (piece.quoted ? [] : [piece.text]));
  const operator = words.map(bareText).find((text) => text && SHELL_OPERATOR.test(text));
  if (operator) {
    const advice = operator.includes('>')
      ? 'cp stdout file'
      : operator.startsWith('<')
        ? 'stdin file'
        : 'stdin stdout';
    const alternative = /^(?:\|\||&&|;)$/.test(operator) ? 'one line per command' : `\`${advice}\``;
    hints.push(
      `there is no shell, so ${operator} is a plain argument: use ${alternative}, or exec sh -c '…'`,
    );
  }
  if (bare.some((text) => text.startsWith('"')) && bare.some((text) => text.endsWith('"'))) {
    hints.push('"double quotes" are plain characters: quote with \'single quotes\'');
  }
  const unset = new Set<string>();
  for (const text of bare) {
    expand(text, (name) => {
      if (state.env.get(name) === undefined) unset.add(name);
      return '';
    });
  }
  for (const name of unset)
    hints.push(`$${name} is not set; a test sees only the host's variables that env names`);
  return hints;
}

export function unknownCommandHints(name: string, known: Iterable<string>, searchPath: string): string[] {
  if (/^[!?]./.test(name)) return [`put a space after ${name.charAt(0)}: ${name.charAt(0)} ${name.slice(1)}`];
  if (name.startsWith('--'))
    return ['a section starts with `-- name --`: at the start of the line, with both spaces'];
  if (name.startsWith('[')) return ['a condition is one word, as in [!windows]'];
  if (/^\w+=/.test(name)) return [`to set a variable: env ${name}`];
  const hints = suggest(name, known);
  if (hasFolder(name) || findProgram(name, searchPath, '')) {
    hints.unshift(
      `to run the program: exec ${name}${hasFolder(name) ? '' : `, or list ${name} under programs`}`,
    );
  }
  return hints;
}

/** A hint that names the nearest of `known`, if one is near. */
export function suggest(name: string, known: Iterable<string>): string[] {
  const names = [...known];
  const nearest = closest(name, names);
  const isNear = names.length > 0 && distance(name, nearest) <= Math.min(2, name.length / 2);
  return isNear ? [`did you mean ${nearest}?`] : [];
}
