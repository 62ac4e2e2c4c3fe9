// Turns output back into expected text with variables, for the comparisons that expand them.
import { diffArrays } from 'diff';
import { splitLines, toBytes, toText } from '../util/bytes.js';
import { expand, type Lookup, quotePattern } from '../util/expand.js';
import { namesFolder } from '../util/paths.js';
import { type Variable, Variables } from '../util/variables.js';

const MAX_EDITS = 1000;
/** Larger texts are not aligned, and keep only the variables that stand for long values. */
const MAX_ALIGNED = 1024 * 1024;
/** A shorter value, such as `2`, is likely to be in other lines by chance. */
const DISTINCTIVE = 6;

/**
 * Text that expands to `actual`. The lines of `old` that still do are kept. In the others, the work directory, the
 * project's folder and the values of the variables that `old` names are written as variables.
 */
export function toTemplate(old: Buffer, actual: Buffer, env: Variable[]): Buffer {
  const { get } = new Variables(env);
  const root = get('TXTEST_ROOT') ?? '/';
  const everywhere = [
    'WORK',
    ...(namesFolder(actual, root) && !namesFolder(old, root) ? ['TXTEST_ROOT'] : []),
    ...namesIn(toText(old)).filter((name) => (get(name) ?? '').length >= DISTINCTIVE),
  ];
  const isSmall = Math.max(old.length, actual.length) <= MAX_ALIGNED;
  const [oldLines, newLines] = isSmall ? [splitLines(old), splitLines(actual)] : [[], [toText(actual)]];
  const runs = diffArrays(
    oldLines.map((line) => expand(line, get)),
    newLines,
    { maxEditLength: MAX_EDITS },
  ) ?? [{ added: true, removed: false, count: 0, value: newLines }];

  let [text, replaced, at] = ['', '', 0];
  for (const { added, removed, count, value } of runs) {
    const own = added ? '' : oldLines.slice(at, (at += count)).join('');
    if (added) text += withVariables(value.join(''), [...everywhere, ...namesIn(replaced)], get);
    else if (!removed) text += own;
    replaced = removed ? own : '';
  }
  return toBytes(text);
}

function namesIn(template: string): string[] {
  const names = new Set<string>();
  expand(template, (name) => void names.add(name));
  return [...names].filter((name) => /^[a-z_]\w*$/i.test(name));
}

/** The longest value wins, and none is taken from the middle of a word. */
function withVariables(text: string, names: string[], get: Lookup): string {
  const byValue = new Map(names.toReversed().map((name) => [get(name) ?? '', name]));
  const values = [...byValue.keys()].filter(Boolean).sort((a, b) => b.length - a.length);
  const whole = (value: string): string =>
    byValue.get(value) === 'WORK'
      ? quotePattern(value)
      : byValue.get(value) === 'TXTEST_ROOT'
        ? `(?<![\\w.])${quotePattern(value)}(?![\\w-])`
        : `${/^\w/.test(value) ? '\\b' : ''}${quotePattern(value)}${/\w$/.test(value) ? '\\b' : ''}`;
  return text.replace(
    new RegExp([...values.map(whole), String.raw`\$(?=\S)`].join('|'), 'g'),
    (found, offset: number) => {
      const name = byValue.get(found);
      if (name === undefined) return '$$';
      return /\w/.test(text.charAt(offset + found.length)) ? `\${${name}}` : `$${name}`;
    },
  );
}
