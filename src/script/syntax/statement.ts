// Reads the words of a line as prefixes, a command, its arguments and a background mark.
import type { Diagnostic } from '../../util/diagnostic.js';
import { TestError } from '../../util/errors.js';
import type { Lookup } from '../../util/expand.js';
import { bareText, expandWord, spanOf, type Word } from './words.js';

/** From the prefix: none, `!` or `?`. */
export type Expect = 'success' | 'failure' | 'either';

export interface Statement {
  conditions: { name: string; wanted: boolean }[];
  expect: Expect;
  name: string;
  nameSpan?: Diagnostic['span'];
  args: Word[];
  /** Set when the last argument is `&` (empty) or `&name&`. It is still among `args`. */
  jobName?: string;
}

export function parseStatement(words: Word[], lookup: Lookup): Statement {
  const conditions: Statement['conditions'] = [];
  let expect: Expect = 'success';
  for (const [index, word] of words.entries()) {
    const text = expandWord(word, lookup);
    if (text === '!' || text === '?') {
      if (expect !== 'success') throw new TestError('syntax', 'a line takes only one ! or ?');
      expect = text === '!' ? 'failure' : 'either';
    } else if (text.startsWith('[') && text.endsWith(']')) {
      const inside = text.slice(1, -1).trim();
      const wanted = !inside.startsWith('!');
      conditions.push({ name: wanted ? inside : inside.slice(1).trim(), wanted });
    } else {
      const args = words.slice(index + 1);
      const mark = /^&(?:(\w+)&)?$/.exec(bareText(args.at(-1)) ?? '');
      return {
        conditions,
        expect,
        name: text,
        nameSpan: spanOf(word),
        args,
        jobName: mark ? (mark[1] ?? '') : undefined,
      };
    }
  }
  throw new TestError(
    'syntax',
    `missing command after ${expect === 'success' ? 'the condition' : 'the prefix'}`,
  );
}
