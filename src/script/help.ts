// The reference for commands and conditions, as entries and as text.
import { TestError } from '../util/errors.js';
import { suggest } from '../util/suggest.js';
import type { ScriptCommand, Vocabulary } from './command.js';
import { MANUAL } from './manual/index.js';

type NamedCommands = ReadonlyMap<string, ScriptCommand>;

export interface HelpEntry {
  synopsis: string;
  summary: string;
  detail?: string[];
  example?: string;
}

/** A project may give a built-in command another name, or its name to another command. */
export function commandEntry(name: string, command: ScriptCommand, builtIn: NamedCommands): HelpEntry {
  const synopsis = [name, command.usage, 'start' in command ? '[&]' : ''].filter(Boolean).join(' ');
  const [ownName = ''] = [...builtIn].find(([, one]) => one === command) ?? [];
  return { synopsis, summary: command.summary, detail: command.detail, ...MANUAL.get(ownName) };
}

export function conditionEntries({ conditions, families }: Vocabulary): HelpEntry[] {
  return [
    ...families.map(({ title, summary }) => ({ synopsis: title, summary })),
    ...[...conditions].map(([name, { suffix, summary }]) => ({
      synopsis: suffix ? `[${name}:${suffix}]` : `[${name}]`,
      summary,
    })),
  ];
}

/** What the script command `help` prints. Without any topic, it lists everything. */
export function helpText(
  vocabulary: Vocabulary,
  builtIn: NamedCommands,
  topics: string[],
  verbose: boolean,
): string {
  const text = (entries: HelpEntry[], detailed: boolean): string =>
    entries
      .flatMap(({ synopsis, summary, detail = [], example }) => [
        `${synopsis}\n`,
        ...[summary, ...(detailed ? detail : [])].map((line) => `\t${line}\n`),
        ...(detailed && example ? ['\tFor example:\n', `${example.trimEnd().replace(/^/gm, '\t\t')}\n`] : []),
      ])
      .join('');
  if (topics.length > 0)
    return text(
      topics.map((topic) => entryFor(vocabulary, builtIn, topic)),
      true,
    );
  const commands = [...vocabulary.commands].map(([name, command]) => commandEntry(name, command, builtIn));
  return `conditions:\n\n${text(conditionEntries(vocabulary), verbose)}\ncommands:\n\n${text(commands, verbose)}`;
}

/** A topic is a command, or a condition in brackets. */
export function entryFor(vocabulary: Vocabulary, builtIn: NamedCommands, topic: string): HelpEntry {
  const command = vocabulary.commands.get(topic);
  if (command) return commandEntry(topic, command, builtIn);
  const name = /^\[([^:]*).*\]$/.exec(topic)?.[1] ?? '';
  const condition =
    vocabulary.conditions.get(name) ?? vocabulary.families.find(({ names }) => names.test(name));
  if (condition) return { synopsis: topic, summary: condition.summary };
  throw new TestError('usage', `no command or condition is called ${topic}`, {
    hints: suggest(topic, vocabulary.commands.keys()),
  });
}
