// Turns the commands of a Markdown file into what the one shell reads.
import fs from 'node:fs';
import path from 'node:path';
import type { TestContext } from '../../runtime/context.js';
import { singleQuote } from '../../util/shell-quote.js';
import type { MarkdownBlock } from './blocks.js';
import type { MarkdownCommand } from './parse.js';

/** The line that parts two commands sets `$?`, so this variable carries it over. */
const STATUS = '_txtest_status';

export function shellScripts(test: TestContext, commands: MarkdownCommand[]): string[] {
  const readsStatus = (at: number): boolean => /\$\{?\?/.test(commands[at]?.script ?? '');
  const restore = `(exit "\${${STATUS}-0}")`;
  return commands.map(({ block, script }, at) => {
    // The shell's own input is the rest of the script, which no open quote and no program may take.
    const own = block.kind === 'file' ? creation(test, block) : `eval ${singleQuote(script)} </dev/null`;
    return [
      readsStatus(at) ? `${restore} && :; ` : '',
      own,
      // What follows could do harm in the wrong folder.
      block.kind === 'console' ? '' : ' || exit',
      readsStatus(at + 1) ? `; ${STATUS}=$?; ${restore} && :` : '',
      '\n',
    ].join('');
  });
}

/** The shell does it, since only it knows its folder. After a `cd` to the project, it could overwrite a real file. */
function creation(test: TestContext, { file = '', lines }: MarkdownBlock): string {
  const inside = [test.workDir, test.env.get('CRAMTMP') ?? test.workDir]
    .map((folder) => `${singleQuote(fs.realpathSync(folder))}/*`)
    .join('|');
  const text = lines.map((line) => `${line}\n`).join('');
  const folder = singleQuote(path.posix.dirname(file));
  const write = `command -p mkdir -p -- ${folder} && printf %s ${singleQuote(text)} >| ${singleQuote(file)}`;
  const refuse = `echo "the shell is in $PWD, outside the test's own folder"; false`;
  return `case $(pwd -P)/ in ${inside}) ${write};; *) ${refuse};; esac`;
}
