// Takes a glob apart at its choices, `{a,b}` and `@(a|b)`. picomatch only matches them, and cannot say which one did.
import { ancestors, relativePath } from '../util/paths.js';
import type { Glob } from './glob.js';
import { isWithin } from './walk.js';

interface Choice {
  start: number;
  end: number;
  alternatives: string[];
}

/** An escape, a class, or a character that opens, divides or closes a group. */
const TOKEN = /\\.|\[[^\]]+\]|[@!?*+]?\(|[{},|)]/gs;

/** The outermost choices that lie between two offsets. */
function choicesIn(pattern: string, from = 0, to = pattern.length): Choice[] {
  const choices: Choice[] = [];
  const open: { opener: string; start: number; next: number; alternatives: string[] }[] = [];
  for (const { 0: token, index } of pattern.slice(from, to).matchAll(TOKEN)) {
    const at = from + index;
    const group = open.at(-1);
    const [divider, closer] = group?.opener === '{' ? [',', '}'] : ['|', ')'];
    if (/^(?:\{|[@!?*+]?\()$/.test(token)) {
      open.push({ opener: token, start: at, next: at + token.length, alternatives: [] });
    } else if (group && (token === divider || token === closer)) {
      const { opener, start, alternatives } = group;
      alternatives.push(pattern.slice(group.next, at));
      group.next = at + 1;
      if (token === divider) continue;
      open.pop();
      if (open.length === 0 && alternatives.length > 1 && ['{', '@('].includes(opener))
        choices.push({ start, end: at + 1, alternatives });
    }
  }
  return choices;
}

function choose(pattern: string, { start, end }: Choice, alternative: string): string {
  return pattern.slice(0, start) + alternative + pattern.slice(end);
}

/**
 * The glob, narrowed to each alternative that gave none of `files`. Choices are taken one at a time, because
 * `{a,b}/*.{c,d}` does not promise all four combinations.
 */
export function unmatchedAlternatives({ base, rest, matcherOf }: Glob, files: readonly string[]): string[] {
  const unmatched = (pattern: string, from?: number, to?: number): string[] =>
    choicesIn(pattern, from, to).flatMap((choice) =>
      choice.alternatives.flatMap((alternative) => {
        const narrowed = choose(pattern, choice, alternative);
        const matches = matcherOf(narrowed);
        const isUsed = files.some((file) =>
          ancestors(file).some((part) => isWithin(base, part) && matches(part)),
        );
        return isUsed ? unmatched(narrowed, choice.start, choice.start + alternative.length) : narrowed;
      }),
    );
  return unmatched(rest);
}

/** Whether the glob could take something in a folder below its base, whatever the folder contained. */
export function reachesInto({ base, rest, matcherOf }: Glob, folder: string): boolean {
  const levels = relativePath(base, folder).split('/').length;
  const reaches = (pattern: string): boolean => {
    const choice = choicesIn(pattern).find(({ alternatives }) => alternatives.join().includes('/'));
    if (choice) return choice.alternatives.some((each) => reaches(choose(pattern, choice, each)));
    const segments = pattern.split('/');
    const globstar = segments.indexOf('**');
    const leading = segments.slice(0, globstar >= 0 && globstar < levels ? globstar + 1 : levels);
    return matcherOf(leading.join('/'))(folder);
  };
  return folder === base || reaches(rest);
}
