// Go's regular expressions, on bytes. Loaded only when a search is not simple.
import { RE2JS, RE2JSSyntaxException } from 're2js';
import type { Span } from '../util/secrets.js';
import { joinParts, type RewritePart } from './remnants.js';

export interface Matches {
  /** Exact when all were asked for, and otherwise 0 or 1. */
  count: number;
  /** Where the first match starts, when that was asked for. */
  start?: number;
}

export interface Located {
  whole: Span;
  groups: Map<string, Span>;
}

export type Question = 'any' | 'first' | 'all';

const SHORT_TEXT = 1024;
const MAX_CACHED = 256;
const cache = new Map<string, RE2JS>();

/** Throws a `SyntaxError` in Go's words. `^` and `$` match at every line. */
export function compile(pattern: string): RE2JS {
  let compiled = cache.get(pattern);
  if (compiled) return compiled;
  if (!pattern.isWellFormed()) throw new SyntaxError('invalid UTF-8');
  try {
    compiled = RE2JS.compile(pattern, RE2JS.MULTILINE);
  } catch (error) {
    if (!(error instanceof RE2JSSyntaxException)) throw error;
    // Go lets groups share a name. Only the last keeps it.
    const unnamed = pattern.replace(/\(\?P?<\w+>/, '(');
    if (error.message.includes('duplicate capture') && unnamed !== pattern) return compile(unnamed);
    throw new SyntaxError(error.message.replace(/^error parsing regexp: /, '').replace('(?m)', ''), {
      cause: error,
    });
  }
  if (cache.size === MAX_CACHED) cache.clear();
  cache.set(pattern, compiled);
  return compiled;
}

export function search(bytes: Buffer, pattern: string, question: Question): Matches {
  const compiled = compile(pattern);
  // `test` builds an automaton, which is much faster on a long text and does not pay on a short one.
  if (bytes.length > SHORT_TEXT) {
    if (!compiled.test(bytes)) return { count: 0 };
    if (question === 'any') return { count: 1 };
  }
  const matcher = compiled.matcher(bytes);
  const matches: Matches = { count: 0 };
  let lastEnd = -1;
  while (matcher.find()) {
    matches.start ??= matcher.start();
    // Go does not count an empty match that touches the match before it.
    if (matcher.end() !== lastEnd) matches.count++;
    lastEnd = matcher.end();
    if (question !== 'all') break;
  }
  return matches;
}

/** Where the first match's first group is, or the whole match if the pattern has no group. */
export function capture(bytes: Buffer, pattern: string): [number, number] | undefined {
  const matcher = compile(pattern).matcher(bytes);
  if (!matcher.find()) return undefined;
  const group = Math.min(1, matcher.groupCount());
  // A group that took no part in the match is at -1, and is empty.
  return [Math.max(0, matcher.start(group)), Math.max(0, matcher.end(group))];
}

/** Where the first match or each match is, and its named groups, which are empty if they took no part. */
export function locate(bytes: Buffer, pattern: string, question: 'first' | 'all'): Located[] {
  const compiled = compile(pattern);
  const matcher = compiled.matcher(bytes);
  const span = (group: number): Span => [Math.max(0, matcher.start(group)), Math.max(0, matcher.end(group))];
  const groups = Object.entries(compiled.namedGroups());
  const found: Located[] = [];
  while ((question === 'all' || found.length === 0) && matcher.find()) {
    found.push({ whole: span(0), groups: new Map(groups.map(([name, group]) => [name, span(group)])) });
  }
  return found;
}

/** Where the first match at or after `from` is. `^` and `\b` still see what comes before. */
export function locateFrom(bytes: Buffer, pattern: string, from: number): Span | undefined {
  const matcher = compile(pattern).matcher(bytes);
  return matcher.find(from) ? [matcher.start(), matcher.end()] : undefined;
}

/** `$1` in the replacement is the first group. A list has texts and, between them, groups by number or name. */
export function replaceAll(bytes: Buffer, pattern: string, replacement: string | string[]): Buffer {
  return joinParts(bytes, replacementParts(bytes, pattern, replacement));
}

/** This gives the result of `replaceAll` in parts. */
export function* replacementParts(
  bytes: Buffer,
  pattern: string,
  replacement: string | string[],
): Iterable<RewritePart> {
  const compiled = compile(pattern);
  const matcher = compiled.matcher(bytes);
  const named = new Map(Object.entries(compiled.namedGroups()));
  const group = (number: number): Span =>
    number <= matcher.groupCount() && matcher.start(number) >= 0
      ? [matcher.start(number), matcher.end(number)]
      : [0, 0];
  const pieces = (Array.isArray(replacement) ? replacement : replacement.split(/\$(\d)/)).map((piece, at) =>
    at % 2 ? (named.get(piece) ?? Number(piece)) : Buffer.from(piece),
  );
  let kept = 0;
  while (matcher.find()) {
    yield [kept, matcher.start()];
    for (const piece of pieces) yield typeof piece === 'number' ? group(piece) : piece;
    kept = matcher.end();
  }
  yield [kept, bytes.length];
}
