// Everything about one test, with what explains its verdict first.
import { formatDuration, oneLine, plural } from '../../../util/text.js';
import { flakyNote, place } from '../../wording.js';
import type { PageData, PageTest } from '../data.js';
import { addressOf } from './address.js';
import { boxView } from './boxes.js';
import { el, type ElementContent } from './dom.js';
import { failureView } from './failure.js';
import { groupOfTest } from './groups.js';
import { listingView } from './listing.js';
import { logView } from './log.js';
import { SourceView } from './source.js';
import { icon, isBad, verdictOf, VERDICTS } from './verdict.js';
import { artifactLink, copyable, facts, inBatches, section, shardOfTest } from './widgets.js';

const AT_ONCE = 10;

export function detailView(data: PageData, test: PageTest): ElementContent {
  const { log = [], listing, patch, workDir } = test;
  const source = new SourceView(test);
  const hasFailed = test.status === 'failed';
  const lacksSource = test.source === undefined && !test.excerpt && !isBad(test);
  const entries =
    listing && plural(listing.files.length, 'entry', 'entries') + (listing.more ? ' and more' : '');
  const patchSection = (note: string, isOpen: boolean): ElementContent =>
    patch && section('Patch', note, isOpen, () => patchView(test.file, patch));
  return [
    heading(data, test),
    legs(data, test),
    notices(test),
    inBatches(test.failures, AT_ONCE, (failure) => failureView(test, failure, source)),
    el('div', 'stack', groupOfTest(data, test)),
    !hasFailed && earlierTries(test, source, true),
    test.updated && patchSection('the change that was written', true),
    source.element,
    lacksSource &&
      el('p', 'note', 'The script was not recorded. A run with the html option records every one.'),
    log.length > 0 && section('Log', 'commands and their output', true, () => logView(log)),
    listing && section('Work directory', entries ?? '', true, () => listingView(listing.files, listing.more)),
    workDir && el('p', 'muted', 'The work directory was kept: ', copyable(workDir)),
    hasFailed && earlierTries(test, source, false),
    !test.updated && patchSection('the change with which the test passes', false),
  ];
}

function heading(data: PageData, test: PageTest): HTMLElement {
  const verdict = verdictOf(test);
  const tries = (test.earlierTries?.length ?? 0) + 1;
  return el(
    'div',
    'subject',
    el('h2', '', oneLine(test.name)),
    facts(
      el('b', `verdict ${verdict}`, icon(verdict), VERDICTS[verdict].label),
      verdict !== 'not-run' && formatDuration(test.durationMs),
      verdict === 'failed' && tries > 1 && `failed all ${tries} tries`,
      test.priority?.note ?? (test.quarantined && 'quarantined'),
      test.leg,
      shardOfTest(data, test),
      artifactLink(data.lanes[test.lane]),
    ),
  );
}

/** The same test on each leg, which tells at once whether a failure belongs to one platform. */
function legs({ tests }: PageData, test: PageTest): ElementContent {
  if (test.leg === undefined) return undefined;
  const links = tests
    .filter(({ name }) => name === test.name)
    .map((other) =>
      el(
        'a',
        { class: 'chip', href: addressOf(other), 'aria-current': other === test },
        icon(verdictOf(other), true),
        other.leg || 'unnamed',
      ),
    );
  return el('nav', { class: 'chips', 'aria-label': 'This test on each leg' }, links);
}

function notices(test: PageTest): ElementContent {
  const verdict = verdictOf(test);
  const notice = (tone: string, lead: string, text: string): ElementContent =>
    el('p', `notice ${tone}`, el('b', '', lead), ' ', text);
  return [
    verdict === 'not-run' && notice(verdict, 'Did not run', test.reason ?? 'no reason was recorded'),
    verdict === 'skipped' && notice(verdict, 'Skipped', test.reason ?? 'no reason was given'),
    verdict === 'flaky' && notice(verdict, 'Flaky', flakyNote(test)),
    test.updated && notice('passed', 'Updated', 'the expected output in this file was rewritten'),
    inBatches(test.warnings, AT_ONCE, ({ line, message }) =>
      notice('warned', 'Warning', `${place(test.file, line)}: ${message}`),
    ),
  ];
}

/** For a flaky test these are the whole story. After a failure they mostly repeat it, so they start folded. */
function earlierTries(test: PageTest, source: SourceView, isOpen: boolean): ElementContent {
  return inBatches([...(test.earlierTries ?? []).entries()], AT_ONCE, ([at, { durationMs, failures, log }]) =>
    section(`Try ${at + 1}`, `failed after ${formatDuration(durationMs)}`, isOpen, () => [
      inBatches(failures, AT_ONCE, (failure) => failureView(test, failure, source)),
      log && log.length > 0 && logView(log),
    ]),
  );
}

/** Each file has a box, without the header whose lines would pass for a removal and an addition. */
function patchView(ownFile: string, patch: string): ElementContent {
  return patch.split(/^(?=diff --git )/m).map((part) => {
    const title = /^diff --git "?a\/(.*?)"? "?b\/\1"?$/m.exec(part)?.[1] ?? ownFile;
    return boxView({ kind: 'diff', title, text: part.slice(part.indexOf('\n@@') + 1).replace(/\n$/, '') });
  });
}
