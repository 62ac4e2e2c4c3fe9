// Turns the directives of one revision of a UI test into what to run and what to expect.
import { findMatches } from '../../match/pattern.js';
import { EMPTY } from '../../util/bytes.js';
import type { FormatOptions } from '../format.js';
import type { Harness } from '../kit/harness.js';
import type { UiDirective } from './comments.js';

export const STREAMS = ['stderr', 'stdout'] as const;
type ComparedStream = (typeof STREAMS)[number];

export interface RevisionPlan {
  args: string[];
  /** The directive that says whether the command fails. Without one it must. */
  mode?: UiDirective;
  status: number;
  patterns: UiDirective[];
  /** For each stream that is compared, the test's own rules. */
  streams: Partial<Record<ComparedStream, FormatOptions['normalize']>>;
}

/** A string is the reason to skip. */
export async function planFor(harness: Harness, directives: UiDirective[]): Promise<RevisionPlan | string> {
  const skipping = directives.find((directive) => skipsTest(directive, harness.options.features));
  if (skipping) return `${skipping.name} ${skipping.value}`.trim();

  const plan: RevisionPlan = { args: [], status: 1, patterns: [], streams: { stderr: [], stdout: [] } };
  for (const directive of directives) {
    const { line, name, value } = directive;
    const refuse = (message: string, ...hints: string[]): Error =>
      harness.syntaxError(line, message, ...hints);
    const stream = name.includes('stdout') ? 'stdout' : 'stderr';
    if (/^(?:check|build)-(?:pass|fail)$/.test(name)) {
      if (plan.mode) throw refuse(`${name} comes after ${plan.mode.name} on line ${plan.mode.line}`);
      plan.mode = directive;
    } else if (name === 'failure-status') {
      if (!/^[1-9]\d*$/.test(value)) throw refuse('failure-status needs a number above 0');
      plan.status = Number(value);
    } else if (name === 'compile-flags') {
      if (value.split("'").length % 2 === 0) throw refuse("the quote ' is not closed");
      plan.args.push(...(value.match(/(?:'[^']*'|[^\s'])+/g) ?? []).map((word) => word.replaceAll("'", '')));
    } else if (name === 'edition') {
      if (!value) throw refuse('edition needs a year');
      plan.args.push(`--edition=${value}`);
    } else if (name === 'error-pattern') {
      if (!value) throw refuse('error-pattern needs a text');
      plan.patterns.push(directive);
    } else if (/^normalize-std(?:err|out)(?:-test)?$/.test(name)) {
      const [, pattern, replacement = ''] =
        /^"(.+?)" *-> *"(.*)"$/.exec(value.endsWith('"') ? value : '') ?? [];
      if (!pattern) throw refuse(`${name} needs "pattern" -> "replacement"`);
      // An error in the pattern belongs on this line.
      harness.step(line);
      await findMatches(pattern, EMPTY, 'any', harness.test.signal);
      plan.streams[stream]?.push({ pattern, replacement: replacement.replaceAll('\\n', '\n') });
    } else if (/^dont-check-compiler-std(?:err|out)$/.test(name)) {
      plan.streams[stream] = undefined;
    } else if (!/^(?:revisions$|ignore-|only-)/.test(name)) {
      const hint = 'txtest runs only the command; if that runs the program too, use check-pass or check-fail';
      throw refuse(
        `the directive ${name} is not supported`,
        ...(/^run-(?:pass|fail)/.test(name) ? [hint] : []),
      );
    }
  }
  if (!plan.mode?.name.endsWith('pass')) return plan;
  const idle = directives.find(({ name }) => name === 'failure-status');
  if (idle)
    throw harness.syntaxError(
      idle.line,
      `failure-status contradicts ${plan.mode.name} on line ${plan.mode.line}`,
    );
  return { ...plan, status: 0 };
}

function skipsTest({ name, value }: UiDirective, features: string[]): boolean {
  const [, word, feature = ''] = /^(ignore|only)-(.+)/.exec(name) ?? [];
  // In ui_test's spelling the names follow a colon, and one of them is enough.
  const names = [feature, ...(/^(?:target|host|bitwidth)$/.test(feature) ? value.split(/\s+/) : [])];
  const holds = names.some((one) => features.includes(one));
  if (word === 'only') return !holds;
  return word === 'ignore' && (['test', 'auxiliary'].includes(feature) || holds);
}
