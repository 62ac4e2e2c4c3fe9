// Outlines a test of either lit. Its expected text is the patterns of its check lines, which no update rewrites.
import { scan } from '../kit/lit-directives.js';
import { countMatches, linesMatching } from './reader.js';
import type { OutlinedCheck, OutlinedFile, OutlineParts } from './types.js';

const PREFIXES = /-check-prefix(?:es)?[= ]+["']?([\w,-]+)/g;
const KINDS = String.raw`(?:-(?:NEXT|SAME|EMPTY|NOT|DAG|LABEL|COUNT-\d+))?(?:\{LITERAL\})?`;
/** These fix the place of what they match, or how often it comes. */
const PLACED = /-(?:NEXT|SAME|EMPTY|COUNT-\d+)/;

export function outlineLit({ lines }: OutlinedFile): Partial<OutlineParts> {
  const runs = scan(lines, /(?<![\w-])(RUN):/);
  const named = runs.flatMap(({ text }) =>
    [...text.matchAll(PREFIXES)].flatMap(([, list = '']) => list.split(',')),
  );
  const prefixes = [...new Set(['CHECK', ...named.filter(Boolean)])].join('|');
  const runLines = new Set(runs.map(({ line }) => line));
  const patterns = scan(lines, new RegExp(`(?<![\\w-])((?:${prefixes})${KINDS}):`))
    .filter(({ line }) => !runLines.has(line))
    .map(({ line, keyword, text, source }): OutlinedCheck => {
      const pattern = text.trim();
      return {
        line,
        form: source.slice(0, source.length - pattern.length).trimEnd(),
        pattern,
        subject: keyword.endsWith('-NOT') ? 'absent' : 'present',
        isNegated: keyword.endsWith('-NOT'),
        strictness: PLACED.test(keyword) ? 2 : keyword.endsWith('-DAG') ? 0 : 1,
      };
    });
  const commands = runs.map(({ line, text }): OutlinedCheck => ({
    line,
    form: text.trim(),
    subject: 'RUN',
    strictness: 1,
  }));
  const isComment = ({ line }: OutlinedCheck): boolean => /(?<![\w-])COM:/.test(lines[line - 1] ?? '');
  return {
    checks: [...commands, ...patterns.filter((check) => !isComment(check))].sort((a, b) => a.line - b.line),
    skips: linesMatching(lines, /(?:REQUIRES|UNSUPPORTED|XFAIL|ALLOW_RETRIES):|END\.\s*$/),
    wildcardsIn: (text) => countMatches(text, /\{\{.*?\}\}|\[\[[^\]]*:.*?\]\]/g),
  };
}
