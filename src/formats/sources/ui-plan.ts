// Turns the directives of one revision of a UI test into what to run and what to expect.
import { findMatches } from '../../script/pattern.js';
import { EMPTY } from '../../txtar/bytes.js';
import type { FormatOptions } from '../format.js';
import type { Harness } from '../harness.js';
import { goTo, refusal } from './run.js';
import type { Directive } from './ui-comments.js';

export const STREAMS = ['stderr', 'stdout'] as const;
export type Stream = (typeof STREAMS)[number];

export interface Plan {
  args: string[];
  /** The directive that says whether the command fails. Without one it must. */
  mode?: Directive;
  status: number;
  patterns: Directive[];
  /** For each stream that is compared, the test's own rules. */
  streams: Partial<Record<Stream, FormatOptions['normalize']>>;
}

/** A string is the reason to skip. */
export async function planFor(harness: Harness, directives: Directive[]): Promise<Plan | string> {
  const excuse = directives.find(({ name }) => isExcused(name, harness.options.features));
  if (excuse) return `${excuse.name} ${excuse.value}`.trim();

  const plan: Plan = { args: [], status: 1, patterns: [], streams: { stderr: [], stdout: [] } };
  for (const directive of directives) {
    const { line, name, value } = directive;
    const refuse = (message: string, hint?: string): Error => refusal(harness, line, message, hint);
    const stream = name.includes('stdout') ? 'stdout' : 'stderr';
    if (/^(?:check|build)-(?:pass|fail)$/.test(name)) {
      if (plan.mode) throw refuse(`${name} comes after ${plan.mode.name} on line ${plan.mode.line}`);
      plan.mode = directive;
    } else if (name === 'failure-status') {
      if (!/^[1-9]\d*$/.test(value)) throw refuse('failure-status needs a number above 0');
      plan.status = Number(value);
    } else if (name === 'compile-flags') {
      plan.args.push(...(value.match(/(?:'[^']*'|[^\s'])+/g) ?? []).map((word) => word.replaceAll("'", '')));
    } else if (name === 'edition') {
      plan.args.push(`--edition=${value}`);
    } else if (name === 'error-pattern') {
      if (!value) throw refuse('error-pattern needs a text');
      plan.patterns.push(directive);
    } else if (/^normalize-std(?:err|out)(?:-test)?$/.test(name)) {
      const [, pattern, replacement = ''] =
        /^"(.+?)" *-> *"(.*)"$/.exec(value.endsWith('"') ? value : '') ?? [];
      if (!pattern) throw refuse(`${name} needs "pattern" -> "replacement"`);
      // A fault in the pattern belongs on this line.
      goTo(harness, line);
      await findMatches(pattern, EMPTY, 'any', harness.state.signal);
      plan.streams[stream]?.push({ pattern, replacement: replacement.replaceAll('\\n', '\n') });
    } else if (/^dont-check-compiler-std(?:err|out)$/.test(name)) {
      plan.streams[stream] = undefined;
    } else if (!/^(?:revisions$|ignore-|only-)/.test(name)) {
      const hint = 'txtest runs only the command; if that runs the program too, use check-pass or check-fail';
      throw refuse(
        `the directive ${name} is not supported`,
        /^run-(?:pass|fail)/.test(name) ? hint : undefined,
      );
    }
  }
  if (plan.mode?.name.endsWith('pass')) plan.status = 0;
  return plan;
}

function isExcused(name: string, features: string[]): boolean {
  const [, word, feature = ''] = /^(ignore|only)-(.+)/.exec(name) ?? [];
  if (word === 'only') return !features.includes(feature);
  return word === 'ignore' && (['test', 'auxiliary'].includes(feature) || features.includes(feature));
}
