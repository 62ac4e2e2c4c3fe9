// Matches a simple pattern by plain backtracking. In a short text that ends before a RegExp would have been compiled.
import { LF } from '../util/bytes.js';

/** Part of a pattern, as it is spelled there. */
export interface PatternTerm {
  /** `^`, `$`, a class or an escaped character; or with `isText`, characters that stand for themselves. */
  atom: string;
  isText: boolean;
  /** `*`, `+`, `?` or nothing. */
  repeat: string;
}

type CodeTest = (code: number) => boolean;

const isDigit: CodeTest = (code) => code >= 0x30 && code <= 0x39;
const isLetter: CodeTest = (code) => (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;

const CLASSES = new Map<string, CodeTest>([
  ['.', (code) => code !== LF],
  ['\\d', isDigit],
  ['\\w', (code) => isLetter(code) || isDigit(code) || code === 0x5f],
  ['\\s', (code) => '\t\n\f\r '.includes(String.fromCharCode(code))],
  ['\\n', (code) => code === LF],
  ['\\r', (code) => code === 0x0d],
  ['\\t', (code) => code === 0x09],
]);

/** The start and the end of the first match at or after `from`. */
export function backtrack(
  terms: readonly PatternTerm[],
  text: string,
  from: number,
): [number, number] | undefined {
  const prefix = terms[0]?.isText ? terms[0].atom : '';
  for (let at = from; at <= text.length && (at = text.indexOf(prefix, at)) >= 0; at++) {
    const end = matchAt(terms, 0, text, at);
    if (end >= 0) return [at, end];
  }
  return undefined;
}

/** Where the terms from `index` on end if they start at `at`, or -1. It recurses once for each repeat. */
function matchAt(terms: readonly PatternTerm[], index: number, text: string, at: number): number {
  for (let term; (term = terms[index++]);) {
    const { atom, isText, repeat } = term;
    if (isText) {
      if (!text.startsWith(atom, at)) return -1;
      at += atom.length;
    } else if (atom === '^' || atom === '$') {
      const beside = atom === '^' ? at - 1 : at;
      if (beside >= 0 && beside < text.length && text.charCodeAt(beside) !== LF) return -1;
    } else {
      const accepts = CLASSES.get(atom) ?? ((code) => code === atom.charCodeAt(atom.length - 1));
      const least = repeat === '*' || repeat === '?' ? at : at + 1;
      const most = repeat === '*' || repeat === '+' ? text.length : Math.min(text.length, at + 1);
      while (at < most && accepts(text.charCodeAt(at))) at++;
      if (at < least) return -1;
      for (; at > least; at--) {
        const end = matchAt(terms, index, text, at);
        if (end >= 0) return end;
      }
    }
  }
  return at;
}
