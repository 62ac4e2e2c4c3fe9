// Finds the parts of a Markdown file that take part in its test: console blocks, files and set-up comments.
import { type Node, Parser } from 'commonmark';
import { toText } from '../../util/bytes.js';
import type { Harness } from '../kit/harness.js';
import { linesOf } from '../kit/lines.js';
import { reportFence, reportHidden } from './unrun.js';

export interface MarkdownBlock {
  kind: 'console' | 'setup' | 'file';
  /** The line that opens it. `lines` start on the next. */
  line: number;
  /** Without what the lists and quotes around them add. */
  lines: string[];
  /** What a new line must start with to be in the block. */
  prefix: string;
  /** The backticks or tildes that open it. Empty for a comment. */
  fence: string;
  /** The fence's first word, in lower case. */
  language?: string;
  /** The name of the file that it creates. */
  file?: string;
}

/** CommonMark ends a line at a CR alone, but diffs and annotations do not. No decoded text has this stand-in. */
const LONE_CR = '\udc0d';
const COMMENT = /<!--([^]*?)(-->|$)/g;
/** Without the colon, a sentence that starts with the word txtest is an ordinary comment. */
const DIRECTIVE = /^\s*txtest(?::\s*|\s+(?=(?:skip|setup)\b|\S+\s*$))([\w-]*)([^]*)/i;
/** Other tools skip a block that follows this comment, or whose heading has it. */
const PLAIN_SKIP = /^<!--\s*skip\s*-->$/;
const CONSOLE_FENCE = /^[ \t]*(?:`{3,}|~{3,})[ \t]*console(?!\S)/im;
const FILE_ATTRIBUTE = /(?:^|\s)file=(?:"([^"]*)"|'([^']*)'|(\S*))/;

export function findBlocks(harness: Harness): MarkdownBlock[] {
  const text = toText(harness.source).replace(/\r(?!\n)/g, LONE_CR);
  const walker = new Parser().parse(text).walker();
  const nodes: Node[] = [];
  for (let event; (event = walker.next());) if (event.entering) nodes.push(event.node);
  // Beside console blocks, which are the page's tests, another fence may never have been meant to run.
  const language = nodes.some((node) => languageOf(node) === 'console') ? 'console' : 'trycmd';
  const blocks: MarkdownBlock[] = [];
  const skipped = new Set<Node>();
  let isUnderSkip = false;
  let unread = 1;
  for (const node of nodes) {
    if (node.type === 'heading') isUnderSkip = false;
    else if (node.type === 'html_inline') {
      refuseInline(harness, node);
      if (node.parent?.type === 'heading' && PLAIN_SKIP.test(literalOf(node))) isUnderSkip = true;
    } else if (isFence(node)) {
      const isSkipped = skipped.has(node) || (isUnderSkip && !FILE_ATTRIBUTE.test(node.info ?? ''));
      blocks.push(...readFence(harness, node, isSkipped, language));
    } else if (['html_block', 'code_block', 'paragraph'].includes(node.type)) {
      if (node.type === 'html_block') blocks.push(...readComments(harness, node, skipped));
      if (!skipped.has(node) && !isUnderSkip) unread = reportHidden(harness, node, unread);
    }
  }
  return blocks;
}

function languageOf(node: Node): string | undefined {
  return isFence(node) ? /^\S*/.exec(node.info ?? '')?.[0].toLowerCase() : undefined;
}

function isFence(node: Node): boolean {
  return node.type === 'code_block' && node.info !== null;
}

function isCode(node: Node | null): node is Node {
  return node?.type === 'code_block' || (node?.type === 'html_block' && /<pre\b/i.test(node.literal ?? ''));
}

function literalOf(node: Node): string {
  return (node.literal ?? '').replaceAll(LONE_CR, '\r');
}

function readFence(harness: Harness, node: Node, isSkipped: boolean, language: string): MarkdownBlock[] {
  const info = node.info ?? '';
  const attribute = FILE_ATTRIBUTE.exec(info);
  const [[line], [endLine]] = node.sourcepos;
  const lines = linesOf(literalOf(node));
  const [, before = '', fence = ''] = /^(.*?)(`{3,}|~{3,})/.exec(harness.lines[line - 1] ?? '') ?? [];
  if (isSkipped || !(attribute ?? languageOf(node) === language)) {
    const lost = lines.findIndex((text) => opensFence(text, fence) && CONSOLE_FENCE.test(text));
    const message = `this block is not run, because it is inside the one that line ${line} opens`;
    if (lost >= 0) harness.test.warn({ code: 'never-runs', message }, line + 1 + lost);
    else if (!isSkipped) reportFence(harness, line, info, lines);
    return [];
  }
  // Otherwise the prose that follows would be expected output, and an update would remove it.
  if (endLine !== line + lines.length + 1) throw harness.syntaxError(line, 'this block is not closed');
  const inner = attribute ? -1 : lines.findIndex((text) => opensFence(text, fence));
  if (inner >= 0)
    throw harness.syntaxError(
      line,
      `this block is not closed before the next, on line ${line + 1 + inner}`,
      'if that line is output, give this block a longer fence',
    );

  // A list's marker is written only once, and a quote's takes a space after it.
  const prefix = before.replace(/>(?!\s)/g, '> ').replace(/[^>\s]/g, ' ');
  if (!attribute) return [{ kind: 'console', line, lines, prefix, fence, language }];
  const file = attribute[1] ?? attribute[2] ?? attribute[3] ?? '';
  if (file.split('/').some((part) => part === '' || part === '..'))
    throw harness.syntaxError(line, `file="${file}" is not the name of a file below the current folder`);
  return [{ kind: 'file', line, lines, prefix, fence, file }];
}

/** Whether a line starts with a fence as long as this one. */
export function opensFence(text: string, fence: string): boolean {
  return text.replace(/^[ \t]{1,3}/, '').startsWith(fence);
}

/** Adds to `skipped` the fence that a comment skips. */
function readComments(harness: Harness, node: Node, skipped: Set<Node>): MarkdownBlock[] {
  const html = literalOf(node);
  const lineAt = (offset: number): number =>
    node.sourcepos[0][0] + html.slice(0, offset).split('\n').length - 1;
  const blocks: MarkdownBlock[] = [];
  for (const { 0: whole, 1: comment = '', 2: end, index } of html.matchAll(COMMENT)) {
    const [, word, rest = ''] = DIRECTIVE.exec(comment) ?? [];
    const isLast = (): boolean => html.slice(index + whole.length).trim() === '';
    if (PLAIN_SKIP.test(whole) && node.next && isLast() && !FILE_ATTRIBUTE.test(node.next.info ?? ''))
      skipped.add(node.next);
    if (word === undefined && (end || !CONSOLE_FENCE.test(comment))) continue;
    const line = lineAt(index);
    if (!end) throw harness.syntaxError(line, 'this comment is not closed');
    if (word === 'skip') {
      if (!isCode(node.next) || !isLast())
        throw harness.syntaxError(line, 'no fenced block comes directly after this skip comment');
      skipped.add(node.next);
    } else if (word === 'setup') {
      const [first = '', ...lines] = rest.trimEnd().split('\n');
      if (first.trim() !== '' || lines.length === 0)
        throw harness.syntaxError(line, 'the commands of a setup comment go on the lines below it, after $');
      const indent = /^[ \t]*/.exec(lines.find((text) => text.trim() !== '') ?? '')?.[0] ?? '';
      blocks.push({
        kind: 'setup',
        line: lineAt(index + '<!--'.length + comment.length - rest.length),
        lines: lines.map((text) => (text.startsWith(indent) ? text.slice(indent.length) : text)),
        prefix: '',
        fence: '',
      });
    } else throw harness.syntaxError(line, `unknown comment "txtest: ${word ?? ''}"; want skip or setup`);
  }
  return blocks;
}

/** To pass over a comment in a paragraph would run the block that it was meant to skip. */
function refuseInline(harness: Harness, node: Node): void {
  const html = literalOf(node);
  if (!html.startsWith('<!--') || !DIRECTIVE.test(html.slice('<!--'.length, -'-->'.length))) return;
  let block = node;
  while (block.parent && block.type !== 'paragraph' && block.type !== 'heading') block = block.parent;
  const [[from], [to]] = block.sourcepos;
  const [start = ''] = html.split('\n');
  const offset = harness.lines.slice(from - 1, to).findIndex((text) => text.includes(start));
  throw harness.syntaxError(from + Math.max(0, offset), 'a comment for txtest must start its line');
}
