// Warns about the transcripts of a page that do not run. To run them unasked could install or delete something.
import type { Node } from 'commonmark';
import type { Harness } from '../kit/harness.js';
import { hasText, linesOf } from '../kit/lines.js';
import { readTranscript } from './transcript.js';

/** Languages that are for nothing but transcripts. */
const SESSION =
  /^(?:\{code(?:-block)?\}|[{. ])*(?:console|trycmd|scrut|(?:ba|z)?sh-?session|shell-?session)\b/i;
/** Languages in which a transcript may start with other text. */
const SHELL = /^(?:(?:ba|z)?sh|shell|terminal)\b/i;
/** These are trycmd's way to skip a block, and the languages in which `$` starts a formula. */
const IGNORED = /^(?:\w+,(?:\w+,)*ignore|math|(?:la)?tex)\b/;
/** A prompt may have an indent, `(venv)` or `ann@host:~` before it. */
const ANY_PROMPT = /^\s*(?:\([\w.-]+\) )?(?:\[?[\w.-]+@[\w.-]+[: ][^$]{0,200}|~\S{0,200} ?)?[$❯] /;
/** Outside a shell's languages, this more often starts a comment. */
const CSH_PROMPT = /^% /;
const FENCE = /^([ \t>]*)(`{3,}|~{3,})([^`]*)$/;
const SKIP_COMMENT = /<!--\s*(?:txtest:?\s*skip\b.*|skip\s*)-->\s*$/;
const PRE = /<pre\b[^>]*>([^]*?)<\/pre>/gi;
const COMMENT_OR_GAP = /^\s*(?:#|\/\/|$)/;

/** Commands that show no output are instructions, and claim nothing that a run could check. */
function isTranscript(info: string, lines: string[]): boolean {
  if (IGNORED.test(info)) return false;
  const prompts = SESSION.test(info) || SHELL.test(info) ? [ANY_PROMPT, CSH_PROMPT] : [ANY_PROMPT];
  const trimmed = lines.map((text) => {
    const prompt = prompts.find((each) => each.test(text));
    return prompt ? text.replace(prompt, () => '$ ') : text;
  });
  // `$ = …` is an assignment in another language.
  const commands = readTranscript(trimmed, 0).filter(({ script }) => /^\s*[^\s=]/.test(script));
  if (SESSION.test(info)) return commands.length > 0;
  const isAtStart = commands[0]?.line === trimmed.findIndex((text) => !COMMENT_OR_GAP.test(text));
  return (
    (isAtStart || SHELL.test(info)) &&
    commands.some(({ output }) => output.some((text) => !COMMENT_OR_GAP.test(text)))
  );
}

function warn({ test }: Harness, line: number, because: string, toRun?: string): void {
  const wayOut = toRun ? `; ${toRun} to run it, or put <!-- txtest: skip --> above it` : '';
  test.warn({ code: 'never-runs', message: `this block is not run, because ${because}${wayOut}` }, line);
}

/** This warns if a fenced block of another language than `console` is a transcript. */
export function reportFence(harness: Harness, line: number, info: string, lines: string[]): void {
  if (isTranscript(info, lines)) warn(harness, line, 'its fence does not say console', 'change that');
}

/**
 * This warns about the transcripts in a paragraph, an indented block or HTML, where CommonMark sees no fence. A hidden
 * block may span several such nodes, so it reads from the line `from`, and returns the first line that it has not read.
 */
export function reportHidden(harness: Harness, node: Node, from: number): number {
  const [[start], [last]] = node.sourcepos;
  const first = Math.max(start, from);
  const isHtml = node.type === 'html_block';
  const source = harness.lines.slice(first - 1, last).join('\n');
  // What is commented out is not on the page. Each line stays, for its number.
  const lines = source
    .replace(/<!--[^]*?-->/g, (text) => (SKIP_COMMENT.test(text) ? text : text.replace(/[^\n]/g, '')))
    .split('\n');
  let hasFence = first > start;
  let at = 0;
  for (let previous = ''; at < lines.length; at++) {
    const [, indent = '', fence, rest = ''] = FENCE.exec(lines[at] ?? '') ?? [];
    if (fence) {
      hasFence = true;
      const body = fencedLines(harness.lines, first + at, indent, fence);
      const info = rest.trim();
      const isShown = isTranscript(info, body) || (isHtml && /^console(?!\S)/i.test(info));
      if (isShown && !SKIP_COMMENT.test(previous)) {
        if (isHtml)
          warn(harness, first + at, 'it is part of the HTML above it: put an empty line between them');
        else warn(harness, first + at, 'its indent hides its fence', 'remove the indent');
      }
      at += body.length + 1;
    }
    if (hasText(lines[at] ?? '')) previous = lines[at] ?? '';
  }
  if (hasFence || node.type === 'paragraph') return first > last ? first : first + at;
  const texts = isHtml
    ? [...lines.join('\n').matchAll(PRE)].map(([, text = '']) => text.replace(/<[^<>]*>/g, ''))
    : [node.literal ?? ''];
  if (texts.some((text) => isTranscript('', linesOf(text))))
    warn(harness, first, 'it has no fence', 'give it a console fence');
  return last + 1;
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
