// A test's verdict as the page shows it. Each has a word and a shape, so that none rests on colour.
import type { Status, TestResult } from '../../../results/types.js';
import { isQuarantinedFailure } from '../../../results/verdict.js';
import { svg } from './dom.js';

export type Verdict = Status | 'flaky' | 'quarantined';

/** The most urgent first. `path` is drawn on a disc 16 units wide. */
export const VERDICTS: Record<Verdict, { label: string; path: string }> = {
  failed: { label: 'Failed', path: 'M5.5 5.5l5 5m0-5l-5 5' },
  'not-run': { label: 'Not run', path: 'M8 4.3v4.2m0 3v.1' },
  quarantined: { label: 'Failed in quarantine', path: 'M6.3 5.2v5.6m3.4-5.6v5.6' },
  flaky: { label: 'Flaky', path: 'M4 8.8c1.3-3 2.7-2.4 4-.8s2.7 2.2 4-.8' },
  skipped: { label: 'Skipped', path: 'M5 8h6' },
  passed: { label: 'Passed', path: 'M4.8 8.3l2.2 2.2 4.2-4.7' },
};

export const BY_URGENCY = Object.keys(VERDICTS) as Verdict[];

export function verdictOf(test: TestResult): Verdict {
  if (isQuarantinedFailure(test)) return 'quarantined';
  return test.status === 'passed' && test.flaky ? 'flaky' : test.status;
}

export function isBad({ status }: TestResult): boolean {
  return status === 'failed' || status === 'not-run';
}

/** `isLabelled` is for an icon that has no word beside it. */
export function icon(verdict: Verdict, isLabelled = false): SVGElement {
  const { label, path } = VERDICTS[verdict];
  const role = isLabelled ? { role: 'img', 'aria-label': label } : { 'aria-hidden': true };
  return svg(
    'svg',
    { class: `icon ${verdict}`, viewBox: '0 0 16 16', ...role },
    svg('circle', { cx: 8, cy: 8, r: 8 }),
    svg('path', { d: path }),
  );
}
