// The rewriting of file contents that commands do. Pure, so that large inputs can go to a worker.
import { unescape } from '../txtar/escape.js';
import { unquote } from '../txtar/quote.js';
import { toBytes, toText } from '../util/bytes.js';
import { expand, quotePattern } from '../util/expand.js';
import { type Variable, Variables } from '../util/variables.js';

export const TRANSFORMS = {
  unquote,
  unescape,

  expand: (data: Buffer, env: Variable[]): Buffer => toBytes(expand(toText(data), new Variables(env).get)),

  toDos: (data: Buffer): Buffer => {
    const text = data.toString('latin1');
    const lines = text === '' || text.endsWith('\n') ? text : `${text}\n`;
    return Buffer.from(lines.replace(/\r?\n/g, '\r\n'), 'latin1');
  },

  /** Pairs contain one character per byte. One pass, in which the earliest pair wins, as in Go's `Replacer`. */
  replace: (data: Buffer, pairs: [string, string][]): Buffer => {
    if (pairs.length === 0) return data;
    const { olds, change } = replacer(pairs);
    return Buffer.from(data.toString('latin1').replace(olds, change), 'latin1');
  },
};

export function replacer(pairs: [string, string][]): { olds: RegExp; change: (old: string) => string } {
  const replacements = new Map(pairs.toReversed());
  return {
    olds: new RegExp(pairs.map(([old]) => quotePattern(old)).join('|'), 'g'),
    change: (old) => replacements.get(old) ?? old,
  };
}
