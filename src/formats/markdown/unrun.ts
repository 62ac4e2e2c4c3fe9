// Warns about the transcripts of a page that do not run. To run them unasked could install or delete something.
import type { Node } from 'commonmark';
import type { Harness } from '../kit/harness.js';
import { hasText, linesOf } from '../kit/lines.js';
import { readTranscript } from './transcript.js';

/** Languages that are for nothing but transcripts. */
const SESSION = /^[{.]*(?:console|trycmd|scrut|(?:ba|z)?sh-?session|shell-?session)\b/i;
/** Languages in which a transcript may start with other text. */
const SHELL = /^(?:(?:ba|z)?sh|shell|terminal)\b/i;
/** trycmd's way to skip a block. */
const IGNORED = /^\w+,(?:\w+,)*ignore\b/;
const FENCE = /^([ \t>]*)(`{3,}|~{3,})([^`]*)$/;
const SKIP_COMMENT = /<!--\s*(?:txtest:?\s*skip\b.*|skip\s*)-->\s*$/;
const COMMENT_OR_GAP = /^\s*(?:#|\/\/|$)/;
const OR_SKIP = 'if it is not meant to run, put <!-- txtest: skip --> above it';

/** Commands that show no output are instructions, and claim nothing that a run could check. */
function isTranscript(info: string, lines: string[]): boolean {
  if (IGNORED.test(info)) return false;
  const trimmed = lines.map((text) => text.replace(/^\s+(?=\$ )/, ''));
  const commands = readTranscript(trimmed, 0).filter(({ script }) => hasText(script));
  if (SESSION.test(info)) return commands.length > 0;
  const isAtStart = commands[0]?.line === trimmed.findIndex((text) => !COMMENT_OR_GAP.test(text));
  return (
    (isAtStart || SHELL.test(info)) &&
    commands.some(({ output }) => output.some((text) => !COMMENT_OR_GAP.test(text)))
  );
}

function warn({ test }: Harness, line: number, because: string, ...hints: string[]): void {
  test.warn({ code: 'never-runs', message: `this block is not run, because ${because}`, hints }, line);
}

/** This warns if a fenced block of another language than `console` is a transcript. */
export function reportFence(harness: Harness, line: number, info: string, lines: string[]): void {
  if (isTranscript(info, lines))
    warn(harness, line, 'its fence does not say console', `to run it, make console its language; ${OR_SKIP}`);
}

/** This warns about the transcripts in a paragraph, an indented block or HTML, where CommonMark sees no fence. */
export function reportHidden(harness: Harness, node: Node): void {
  const [[first], [last]] = node.sourcepos;
  const isHtml = node.type === 'html_block';
  const source = harness.lines.slice(first - 1, last).join('\n');
  // What is commented out is not on the page. Each line stays, for its number.
  const lines = source
    .replace(/<!--[^]*?-->/g, (text) => (SKIP_COMMENT.test(text) ? text : text.replace(/[^\n]/g, '')))
    .split('\n');
  let hasFence = false;
  for (let at = 0, previous = ''; at < lines.length; at++) {
    const [, indent = '', fence, rest = ''] = FENCE.exec(lines[at] ?? '') ?? [];
    if (fence) {
      hasFence = true;
      const body = fencedLines(harness.lines, first + at, indent, fence);
      const info = rest.trim();
      const isShown = isTranscript(info, body) || (isHtml && /^console(?!\S)/i.test(info));
      if (isShown && !SKIP_COMMENT.test(previous)) {
        if (isHtml)
          warn(harness, first + at, 'it is part of the HTML above it: put an empty line between them');
        else
          warn(harness, first + at, 'its indent hides its fence', `to run it, remove the indent; ${OR_SKIP}`);
      }
      at += body.length + 1;
    }
    if (hasText(lines[at] ?? '')) previous = lines[at] ?? '';
  }
  if (hasFence || node.type === 'paragraph') return;
  const text = isHtml
    ? (/<pre\b[^>]*>([^]*?)<\/pre>/i.exec(lines.join('\n'))?.[1]?.replace(/<[^<>]*>/g, '') ?? '')
    : (node.literal ?? '');
  if (isTranscript('', linesOf(text)))
    warn(harness, first, 'it has no fence', `to run it, put it in a console fence; ${OR_SKIP}`);
}

/** The lines from the index `start` to the closing fence, which may be beyond the paragraph or the HTML. */
function fencedLines(page: string[], start: number, indent: string, fence: string): string[] {
  const body: string[] = [];
  for (
    let text;
    (text = page[start + body.length]) !== undefined && !FENCE.exec(text)?.[2]?.startsWith(fence);
  )
    body.push(text.startsWith(indent) ? text.slice(indent.length) : text.replace(/^[ \t>]+/, ''));
  return body;
}
