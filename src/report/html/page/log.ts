// What a test did: its phases, their commands, and the streams of each.
import type { Phase, Step } from '../../../results/types.js';
import { formatDuration, plural } from '../../../util/text.js';
import { boxView } from './boxes.js';
import { el, type ElementContent } from './dom.js';
import { inBatches } from './widgets.js';

const PHASES_AT_ONCE = 50;
const STEPS_AT_ONCE = 250;

export function logView(log: readonly Phase[]): HTMLElement {
  return el('div', 'log', inBatches(log, PHASES_AT_ONCE, phaseView));
}

function phaseView({ title, durationMs, prelude = [], steps }: Phase): HTMLElement {
  return el(
    'div',
    'phase',
    el(
      'p',
      'heading',
      el('span', '', title || 'Commands'),
      ' ',
      el('span', 'time', formatDuration(durationMs)),
    ),
    prelude.length > 0 && el('div', 'step', prelude.map(shellView)),
    inBatches(steps, STEPS_AT_ONCE, stepView),
  );
}

function stepView({ line, source, shell, boxes, omittedBefore, failures = [] }: Step): ElementContent {
  const hasFailed = failures.length > 0;
  return [
    omittedBefore ? el('p', 'step note', `… ${plural(omittedBefore, 'command')} left out …`) : undefined,
    el(
      'div',
      { class: `line ${hasFailed ? 'failed' : ''}`, 'data-line': line },
      el('code', '', source),
      hasFailed && el('span', 'remark', 'failed'),
    ),
    el('div', 'step', shell && !source.endsWith(shell) && shellView(shell), boxes.map(boxView)),
  ];
}

function shellView(command: string): HTMLElement {
  return el('code', 'shell', command);
}
