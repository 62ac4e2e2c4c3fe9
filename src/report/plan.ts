// The expected load of each shard of a plan, as text and as a job summary.
import { formatDuration, plural } from '../util/text.js';
import { Page, text } from './markdown.js';

interface PlanOutline {
  timed: number;
  guessed?: boolean;
  shards: { loadMs: number; expectedMs: number; tests: string[] }[];
}

const HEADS = ['Shard', 'Tests', 'Sum of durations', 'Expected job time'];

export function planText(plan: PlanOutline): string {
  const table = [heads(plan), ...rows(plan)].map((cells) =>
    cells.map((cell, column) => cell.padStart(Math.max(7, HEADS[column]?.length ?? 0))).join('  '),
  );
  return [`${headline(plan)}; ${basis(plan)}`, ...table].map((line) => `# ${line}\n`).join('');
}

export function planMarkdown(plan: PlanOutline, title: string, notes: string[]): string {
  const page = new Page();
  page.add(`<h2>${text(title)}: ${headline(plan)}</h2>`);
  page.add(`<p>${basis(plan)}.</p>`);
  page.list(notes.map(text));
  page.table(plan.guessed ? 'Shards' : 'Expected load', heads(plan), rows(plan), { maxRows: Infinity });
  return page.toString();
}

function testCount({ shards }: PlanOutline): number {
  return shards.reduce((sum, { tests }) => sum + tests.length, 0);
}

function headline(plan: PlanOutline): string {
  return `${plural(testCount(plan), 'test')} in ${plural(plan.shards.length, 'shard')}`;
}

function basis(plan: PlanOutline): string {
  const untimed = testCount(plan) - plan.timed;
  if (!plan.guessed)
    return `${plan.timed} weighed by their timings${untimed > 0 ? `, ${untimed} by an estimate` : ''}`;
  const which = plan.timed > 0 ? ` for ${untimed} of them` : '';
  return `there are no timings${which}, so how long a shard takes is not known until a run has saved some`;
}

/** A time that is a guess is not shown. */
function heads({ guessed }: PlanOutline): string[] {
  return guessed ? HEADS.slice(0, 2) : HEADS;
}

function rows({ shards, guessed }: PlanOutline): string[][] {
  return shards.map(({ tests, loadMs, expectedMs }, at) => [
    `${at + 1}/${shards.length}`,
    String(tests.length),
    ...(guessed ? [] : [formatDuration(loadMs), formatDuration(expectedMs)]),
  ]);
}
