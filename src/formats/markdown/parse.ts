// Reads the blocks of a Markdown file into commands, each with the lines that it must print.
import { TestError } from '../../util/errors.js';
import type { Harness } from '../kit/harness.js';
import { hasText } from '../kit/lines.js';
import { findBlocks, type MarkdownBlock } from './blocks.js';

/** A block that creates a file is one command, with no script. */
export interface MarkdownCommand {
  block: MarkdownBlock;
  /** The command's first line, and its last. */
  line: number;
  lastLine: number;
  script: string;
  /** The lines from `lastLine + 1` on, without the empty ones at the end. */
  output: string[];
  /** How many those are. Each is an empty line of output if there is one, and else a gap. */
  blanks: number;
}

/** Editors remove the space after a prompt that stands alone. */
const PROMPT = /^\$(?: |$)/;
const CONTINUATION = /^>(?: |$)/;
/** An odd number of backslashes. */
const CONTINUED = /(?<!\\)\\(?:\\\\)*$/;

export function parseMarkdown(harness: Harness): MarkdownCommand[] {
  const commands = findBlocks(harness).flatMap((block) =>
    block.kind === 'file' ? commandAt(block, block.line, '') : parseTranscript(harness, block),
  );
  if (commands.some(({ block, script }) => block.kind === 'console' && /^\s*[^\s#]/m.test(script)))
    return commands;
  harness.step(1);
  throw new TestError('nothing-to-run', 'the file has no console block to run', {
    hints: ['a block runs if its fence says console, and its commands start with "$ "'],
  });
}

function commandAt(block: MarkdownBlock, line: number, script: string): MarkdownCommand {
  return { block, line, lastLine: line, script, output: [], blanks: 0 };
}

function parseTranscript(harness: Harness, block: MarkdownBlock): MarkdownCommand[] {
  const commands: MarkdownCommand[] = [];
  let stray: number | undefined;
  for (const [index, text] of block.lines.entries()) {
    const line = block.line + 1 + index;
    const open = commands.at(-1);
    const isContinued = open?.output.length === 0 && CONTINUED.test(open.script);
    if (PROMPT.test(text)) {
      commands.push(commandAt(block, line, text.replace(PROMPT, '')));
    } else if (!open) {
      if (!/^\s*(?:#|$)/.test(text)) stray ??= line;
    } else if (isContinued || (open.output.length === 0 && CONTINUATION.test(text))) {
      open.script += `\n${text.replace(CONTINUATION, '')}`;
      open.lastLine = line;
    } else {
      open.output.push(text);
      if (block.kind === 'setup' && hasText(text)) stray ??= line;
    }
  }
  for (const command of commands) {
    const length = command.output.findLastIndex((text) => text !== '') + 1;
    command.blanks = command.output.splice(length).length;
  }

  if (block.kind === 'setup' && stray)
    throw harness.syntaxError(
      stray,
      'a setup comment has only commands, which start with "$ " and go on with "> "',
    );
  const warn = (line: number, message: string): void =>
    harness.test.warn({ code: 'never-runs', message }, line);
  if (commands.length === 0)
    warn(
      block.line,
      'nothing in this block is run, because no line starts with "$ "; if that is meant, put <!-- txtest: skip --> above it',
    );
  else if (stray) warn(stray, 'this line is neither run nor checked, because no command comes before it');
  return commands;
}
