// `txtest help`, from the definitions of the subcommands, the options and the script's commands.
import type { Option } from '../config/option-types.js';
import { optionsOf } from '../config/options.js';
import { helpText } from '../script/help.js';
import { createVocabulary } from '../script/vocabulary.js';
import { SetupError } from '../util/errors.js';
import { messageOf } from '../util/text.js';
import type { Subcommand } from './subcommand.js';

export function help(subcommands: ReadonlyMap<string, Subcommand>, topics: string[]): string {
  const [topic] = topics;
  const named = subcommands.get(topic ?? 'run');
  if (named && topic)
    return `txtest ${topic} [flags] ${named.usage}\n\n${named.summary}\n\n${flagList(named)}`;
  if (named) return overview(subcommands, named);
  try {
    return helpText(createVocabulary(), topic === 'commands' ? [] : topics, true);
  } catch (error) {
    throw new SetupError(`help: ${messageOf(error)}; see txtest help commands`);
  }
}

function overview(subcommands: ReadonlyMap<string, Subcommand>, run: Subcommand): string {
  const rows = [...subcommands].map(([name, { usage, summary }]) => [`txtest ${name} ${usage}`, summary]);
  rows.push([
    'txtest help [commands | NAME]',
    "Show a subcommand's flags, or the script language's commands.",
  ]);
  return [
    'txtest runs plain-text tests of command-line programs.\n',
    columns(rows),
    `Flags of run, which is the default:\n${flagList(run)}`,
    'Exit status: 0 if all is well, 1 if a test failed or did not run, 2 for wrong usage or no tests.\n',
  ].join('\n');
}

function flagList({ entryPoint }: Subcommand): string {
  const flags = [...optionsOf(entryPoint)].filter(([name]) => name !== 'paths');
  return columns(flags.map(([name, option]) => [flagSynopsis(name, option), describe(option)]));
}

function flagSynopsis(name: string, { alias, type: { placeholder } }: Option): string {
  return `${alias ? `-${alias}, ` : ''}--${name}${placeholder ? ` ${placeholder}` : ''}`;
}

function describe({ summary, kind, fallback }: Option): string {
  const more =
    kind === 'list' ? ' May be repeated.' : kind === 'value' && fallback ? ` Default: ${fallback}.` : '';
  return (summary + more).replaceAll('`', '');
}

function columns(rows: string[][]): string {
  const width = Math.max(...rows.map(([left = '']) => left.length));
  return rows.map(([left = '', right = '']) => `  ${left.padEnd(width)}  ${right}\n`).join('');
}
