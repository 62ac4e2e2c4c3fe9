// One group in a summary: its example, its tests and the ways to accept it.
import type { Results, TestResult } from '../results/types.js';
import { plural, shorten } from '../util/text.js';
import { type Priority, Priorities } from './comparison.js';
import { acceptCommand, acceptWords } from './groups/accept-command.js';
import { type ResultGroup, groupNotes } from './groups/index.js';
import { shownFailure } from './groups/shown-failure.js';
import { code, details, link, pre, text } from './markdown.js';
import { shardOf } from './shards.js';
import { failureBlocks, failureFacts, fileLink, type Linker, logBlock } from './test-markdown.js';
import { commandLine, place } from './wording.js';

export interface GroupContext extends Linker {
  /** This is the artifact that has these results. A browser saves it as `fileName`. */
  artifact?: { url: string; fileName: string };
}

type ChangeOfTests = Exclude<ResultGroup, { kind: 'failure' }>;

/** A permalink is five times as long as a name, so only the first tests of a group have one. */
const [MAX_LINKED, MAX_NAMED] = [10, 200];
const MAX_CELL = 120;
const MARKS: Record<Priority, string> = { new: '🆕', unknown: '❌', known: '➖', quarantined: '🚧' };

/** This words the groups of one run, at each of the lengths that a page may have room for. */
export class GroupMarkdown {
  private readonly priorities: Priorities;

  constructor(
    private readonly results: Results,
    private readonly context: GroupContext,
  ) {
    this.priorities = new Priorities(results);
  }

  /** The cells say what happened, in how many tests, and where first. */
  row(group: ResultGroup): string[] {
    const [example] = group.members;
    const id = group.kind === 'failure' ? '' : `${code(group.id)} `;
    return [
      `${this.mark(group)} ${id}${text(shorten(group.title, MAX_CELL))}`,
      String(group.members.length),
      this.named(group, example, this.context),
    ];
  }

  line(group: ResultGroup): string {
    const [example, ...others] = group.members;
    const more = others.length > 0 ? ` and ${plural(others.length, 'more test')}` : '';
    const id = group.kind === 'failure' ? '' : `change ${code(group.id)}: `;
    return `${this.mark(group)} ${this.named(group, example, this.context)}${more}: ${id}${text(group.title)}`;
  }

  /** What was known to fail is folded. A brief block names only the first tests. */
  block(group: ResultGroup, { isBrief = false } = {}): string {
    const [example] = group.members;
    const bundleUrl = group.kind === 'written' ? undefined : shardOf(this.results, example)?.artifactUrl;
    const whole = [
      ...(group.kind === 'failure' ? this.failure(group) : this.change(group)),
      ...this.commands(group),
      ...this.tests(group, isBrief ? MAX_LINKED : MAX_NAMED),
      ...(bundleUrl ? [`<p>${link(bundleUrl, 'Work directory')}</p>`] : []),
      ...(group.kind === 'written' ? [] : [logBlock('Log', example)]),
    ].join('\n\n');
    const isFolded = ['known', 'quarantined'].includes(this.priorities.of(example));
    return isFolded ? details(this.line(group), whole) : whole;
  }

  private failure(group: ResultGroup): string[] {
    const [example, ...others] = group.members;
    const count = others.length > 0 ? `, and the same in ${plural(others.length, 'more test')}` : '';
    return failureBlocks(
      example,
      this.context,
      (heading) => `${this.mark(group)} ${heading}${this.note(example)}${count}`,
    );
  }

  private change(group: ChangeOfTests): string[] {
    const [example] = group.members;
    const failure = shownFailure(group);
    const { file, line, diff } = group.example();
    const count = plural(group.members.length, 'test');
    const isOwnFile = file === example.file;
    const expected = `Expected text at ${isOwnFile ? fileLink(this.context, example, line) : code(place(file, line))}:`;
    const facts = [
      ...(failure
        ? [
            `${this.named(group, example, this.context)}: ${text(failure.message)}`,
            ...failureFacts(example, { ...failure, expectedLine: undefined }, this.context),
          ]
        : []),
      // In a transcript, the failing line is the expected text.
      ...(isOwnFile && line === failure?.line ? [] : [expected]),
    ];
    const notes = groupNotes(group).map(text);
    return [
      `<h3>${this.mark(group)} Change ${code(group.id)} in ${count}: ${text(group.title)}</h3>`,
      `<p>${facts.join('<br>')}</p>`,
      ...(diff ? [pre(diff, 'diff')] : []),
      ...(notes.length > 0 ? [`<p>${notes.join('<br>')}</p>`] : []),
    ];
  }

  private commands(group: ResultGroup): string[] {
    const { artifact } = this.context;
    const command = acceptCommand(group, this.results);
    if (!command) return [];
    if (group.kind === 'failure') return [`<p>To accept this test's output: ${code(command)}</p>`];
    const ways = [`To accept this change: ${code(command)}`];
    if (artifact && group.members.every(canBeReplayed)) {
      // A replay writes only to tests that it finds, so it needs the paths too.
      const words = acceptWords(group, this.results) ?? [];
      const replay = commandLine('txtest', ['replay', artifact.fileName, ...words]);
      ways.push(`Or take CI's own output from ${link(artifact.url, 'the artifact')}: ${code(replay)}`);
    }
    return [`<p>${ways.join('<br>')}</p>`];
  }

  private tests(group: ResultGroup, limit: number): string[] {
    const { members } = group;
    if (members.length === 1) return [];
    const names = members
      .slice(0, limit)
      .map((test, at) => this.named(group, test, at < MAX_LINKED ? this.context : {}));
    if (members.length > limit) names.push(`… and ${members.length - limit} more, in the reports.`);
    return [details(`The ${members.length} tests`, `<p>${names.join('<br>')}</p>`)];
  }

  private named(group: ResultGroup, test: TestResult, linker: Linker): string {
    return fileLink(linker, test, shownFailure(group, test)?.line) + this.note(test);
  }

  private note(test: TestResult): string {
    const note = this.priorities.note(test);
    return note && ` (${note})`;
  }

  private mark({ kind, members }: ResultGroup): string {
    return kind === 'written' ? '✏️' : MARKS[this.priorities.of(members[0])];
  }
}

/** A replay runs nothing, so it needs the whole change, with its exact text, inside the repository. */
function canBeReplayed({ change }: TestResult): boolean {
  return change?.status === 'verified' && !change.redacted && !change.files.some(isOutside);
}

function isOutside({ file }: { file: string }): boolean {
  return file.startsWith('../');
}
