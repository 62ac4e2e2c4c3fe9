// `txtest help commands` and `txtest help NAME`.
import { conditionEntries, entryFor } from '../../script/help.js';
import { COMMAND_GROUPS } from '../../script/manual/index.js';
import { BUILT_IN_COMMANDS, createVocabulary } from '../../script/vocabulary.js';
import { asSentence, type HelpLayout, type HelpRow } from './layout.js';

export function commandsHelp(layout: HelpLayout): string[] {
  const vocabulary = createVocabulary();
  const groups = Object.entries(COMMAND_GROUPS).map(([title, entries]) => ({
    title,
    rows: Object.keys(entries).map((name): HelpRow => {
      const { synopsis, summary } = entryFor(vocabulary, BUILT_IN_COMMANDS, name);
      return [synopsis, asSentence(summary)];
    }),
  }));
  const all = groups.flatMap(({ rows }) => rows);
  const conditions = conditionEntries(vocabulary).map(({ synopsis, summary }): HelpRow => [
    synopsis,
    `True if ${summary}.`,
  ]);
  return [
    layout.paragraph(
      'Each line of a script is one command. Start a line with `!` if it must fail, with `?` if it may fail, or with `[condition]` to run it only if the condition is true.',
    ),
    ...groups.map(({ title, rows }) => layout.section(title, layout.rows(rows, all))),
    layout.section('Conditions', layout.rows(conditions, all)),
    layout.paragraph('`txtest help NAME` explains one command, with an example.'),
  ];
}

/** Throws unless `topic` is a command, or a condition in brackets. */
export function topicHelp(layout: HelpLayout, topic: string): string[] {
  const { synopsis, summary, detail = [], example } = entryFor(createVocabulary(), BUILT_IN_COMMANDS, topic);
  const sentence = topic.startsWith('[') ? `True if ${summary}.` : asSentence(summary);
  return [
    layout.heading(synopsis),
    ...[sentence, ...detail].map((text) => layout.paragraph(text)),
    ...(example ? [layout.section('Example', layout.code(example))] : []),
  ];
}
