// Reads the blocks of a Markdown file into commands, each with the lines that it must print.
import { TestError } from '../../util/errors.js';
import type { Harness } from '../kit/harness.js';
import { hasText } from '../kit/lines.js';
import { findBlocks, type MarkdownBlock } from './blocks.js';
import { SKIPPED } from './lines.js';
import { readTranscript, type ShownCommand } from './transcript.js';

/** A block that creates a file is one command, with no script. */
export interface MarkdownCommand extends ShownCommand {
  block: MarkdownBlock;
}

export function parseMarkdown(harness: Harness): MarkdownCommand[] {
  const commands = findBlocks(harness).flatMap((block) =>
    block.kind === 'file'
      ? { block, line: block.line, lastLine: block.line, script: '', output: [], blanks: 0 }
      : parseBlock(harness, block),
  );
  if (commands.some(({ block, script }) => block.kind === 'console' && /^\s*[^\s#]/m.test(script)))
    return commands;
  harness.step(1);
  throw new TestError('nothing-to-run', 'the file has no console block to run', {
    hints: ['a block runs if its fence says console, and its commands start with "$ "'],
  });
}

function parseBlock(harness: Harness, block: MarkdownBlock): MarkdownCommand[] {
  const firstLine = block.line + 1;
  const commands = readTranscript(block.lines, firstLine).map((command) => ({ ...command, block }));
  const before = block.lines.slice(0, (commands[0]?.line ?? Infinity) - firstLine);
  const strayAt = before.findIndex((text) => !/^\s*(?:#|$)/.test(text));
  const stray = strayAt < 0 ? undefined : firstLine + strayAt;

  if (block.kind === 'setup') {
    const shown = commands.find(({ output }) => output.some(hasText));
    const line = stray ?? (shown && shown.lastLine + 1 + shown.output.findIndex(hasText));
    if (line)
      throw harness.syntaxError(
        line,
        'a setup comment has only commands, which start with "$ " and go on with "> "',
      );
  }
  const warn = (line: number, message: string): void =>
    harness.test.warn({ code: 'never-runs', message }, line);
  if (commands.length === 0)
    warn(
      block.line,
      'nothing in this block is run, because no line starts with "$ "; if that is meant, put <!-- txtest: skip --> above it',
    );
  else if (stray) warn(stray, 'this line is neither run nor checked, because no command comes before it');
  return commands.filter((command) => !isSkipped(command));
}

/** trycmd does not run a command with this status. One that contains that line may well print it. */
function isSkipped({ script, output }: MarkdownCommand): boolean {
  return output[0]?.trimEnd() === SKIPPED && !script.includes(SKIPPED);
}
