// The reference for commands and conditions, as entries and as text.
import { TestError } from '../util/errors.js';
import { suggest } from '../util/suggest.js';
import type { ScriptCommand, Vocabulary } from './command.js';

export interface HelpEntry {
  synopsis: string;
  summary: string;
  detail?: string[];
  example?: string;
}

export function commandEntry(name: string, command: ScriptCommand): HelpEntry {
  const synopsis = [name, command.usage, 'start' in command ? '[&]' : ''].filter(Boolean).join(' ');
  return { synopsis, summary: command.summary, detail: command.detail, example: command.example };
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

/** Topics are commands, or conditions in brackets. Without any, lists everything. */
export function helpText(vocabulary: Vocabulary, topics: string[], verbose: boolean): string {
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
      topics.map((topic) => entryFor(vocabulary, topic)),
      true,
    );
  const commands = [...vocabulary.commands].map(([name, command]) => commandEntry(name, command));
  return `conditions:\n\n${text(conditionEntries(vocabulary), verbose)}\ncommands:\n\n${text(commands, verbose)}`;
}

function entryFor(vocabulary: Vocabulary, topic: string): HelpEntry {
  const command = vocabulary.commands.get(topic);
  if (command) return commandEntry(topic, command);
  const name = /^\[([^:]*).*\]$/.exec(topic)?.[1] ?? '';
  const condition =
    vocabulary.conditions.get(name) ?? vocabulary.families.find(({ names }) => names.test(name));
  if (condition) return { synopsis: topic, summary: condition.summary };
  throw new TestError('usage', `no command or condition is called ${topic}`, {
    hints: suggest(topic, vocabulary.commands.keys()),
  });
}
