// `txtest help`, from the definitions of the subcommands, the options and the script's commands.
import { type OptionSet, optionsOf } from '../../config/options.js';
import { SetupError } from '../../util/errors.js';
import { messageOf } from '../../util/text.js';
import { type SubcommandName, SUBCOMMANDS } from '../subcommands.js';
import { commandsHelp, topicHelp } from './commands.js';
import { flagSections } from './flags.js';
import { formatsHelp } from './formats.js';
import { optionsIn } from './groups.js';
import { HelpLayout, type HelpRow } from './layout.js';
import { SUBCOMMAND_HELP } from './subcommands.js';

const EXIT_STATUS =
  'The exit status is 0 if all is well, 1 if a test failed or did not run, and 2 if the usage is wrong or no tests were found.';

export function showHelp(topics: string[]): void {
  process.stdout.write(`${blocksOf(new HelpLayout(process.stdout), topics).join('\n\n')}\n`);
}

function blocksOf(layout: HelpLayout, topics: string[]): string[] {
  const [topic] = topics;
  if (topic === undefined) return overview(layout);
  if (topic === 'commands') return commandsHelp(layout);
  if (topic === 'formats') return formatsHelp(layout);
  const named = SUBCOMMANDS.get(topic);
  if (named) return subcommandHelp(layout, topic as SubcommandName, optionsOf(named.entryPoint));
  try {
    return topics.flatMap((one) => topicHelp(layout, one));
  } catch (error) {
    throw new SetupError(`help: ${messageOf(error)}; see txtest help commands`);
  }
}

function overview(layout: HelpLayout): string[] {
  const examples: HelpRow[] = [...SUBCOMMAND_HELP.init.examples, ...SUBCOMMAND_HELP.run.examples];
  const subcommands = Object.entries(SUBCOMMAND_HELP).map(([name, { summary }]): HelpRow => [name, summary]);
  const more: HelpRow[] = [
    ['txtest help run', 'Explain these flags in full, with their defaults.'],
    ['txtest help SUBCOMMAND', 'Explain another subcommand and its flags.'],
    ['txtest help commands', 'List the commands and conditions of a script.'],
    ['txtest help NAME', 'Explain one of those commands, with an example.'],
    ['txtest help formats', 'List the other test formats, and their flags.'],
    ['txtest --version', "Print txtest's version."],
  ];
  return [
    layout.paragraph('txtest runs plain-text tests of command-line programs.'),
    `${layout.heading('Usage:')} txtest [SUBCOMMAND] [flags] [PATH...]`,
    layout.section('Examples', layout.rows(examples)),
    layout.section('Subcommands', layout.rows(subcommands)),
    ...flagSections(layout, optionsOf('run'), { brief: true }),
    layout.section('More help', layout.rows(more)),
    layout.paragraph(EXIT_STATUS),
  ];
}

function subcommandHelp(layout: HelpLayout, name: SubcommandName, options: OptionSet): string[] {
  const { usage, summary, detail, examples, group } = SUBCOMMAND_HELP[name];
  const flags = flagSections(layout, options, { first: group });
  const notes = [
    ...(optionsIn('formats', options).size > 0
      ? ['`txtest help formats` lists the flags for other test formats.']
      : []),
    ...(name === 'run' ? [EXIT_STATUS] : []),
  ];
  return [
    layout.heading(['txtest', name, flags.length > 0 && '[flags]', usage].filter(Boolean).join(' ')),
    layout.paragraph(summary),
    layout.paragraph(detail),
    layout.section(examples.length > 1 ? 'Examples' : 'Example', layout.rows(examples)),
    ...flags,
    ...notes.map((note) => layout.paragraph(note)),
  ];
}
