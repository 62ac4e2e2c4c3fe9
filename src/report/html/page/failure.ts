// One failure: its place, its cause, the evidence and what to try.
import type { Failure, TestResult } from '../../../results/types.js';
import { place } from '../../wording.js';
import { boxView } from './boxes.js';
import { button, el, type ElementContent } from './dom.js';
import type { SourceView } from './source.js';

export function failureView(test: TestResult, failure: Failure, source: SourceView): HTMLElement {
  const { line, message, expectedLine, evidence = [], hints = [] } = failure;
  const lineLink = (target: number, label: string): ElementContent =>
    source.has(target) ? button('link', () => source.reveal(target), label) : el('span', '', label);
  const where = lineLink(line, place(test.file, line > 0 ? line : undefined));
  return el(
    'div',
    'failure',
    el(
      'div',
      'cause',
      el('h3', '', message),
      el('p', 'place', where, ' ', failure.source && el('code', '', failure.source)),
    ),
    el(
      'div',
      'stack',
      // Hints come first, since the evidence may fill the window.
      hints.map(hintView),
      evidence.map(boxView),
      expectedLine !== undefined &&
        el('p', 'note', 'First difference at ', lineLink(expectedLine, `line ${expectedLine}`)),
    ),
  );
}

export function hintView(hint: string): HTMLElement {
  return el('p', 'hint', el('b', '', 'Hint'), ' ', hint);
}
