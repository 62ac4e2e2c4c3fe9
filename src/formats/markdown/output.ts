// Compares what one command printed, and its status, with the lines under it.
import { shellError } from '../../runtime/exit.js';
import { EMPTY } from '../../util/bytes.js';
import { type ExpectedLine, matchingPrefix } from '../kit/align.js';
import type { Harness } from '../kit/harness.js';
import { concatLists, type LineList, lineList } from '../kit/line-list.js';
import { applyRules } from '../kit/normalize.js';
import { checkReply } from '../kit/transcript.js';
import { elide, findElisions } from './elide.js';
import { ANY_LINES, expectedLines, isStatusLine, NO_EOL, renderLines, spellLine } from './lines.js';
import type { MarkdownCommand } from './parse.js';
import { type StatusForm, statusForm, wrongStatus } from './status.js';
import { fileBesidePage, unfinishedRefusal, warnOfHiddenComplaint, warnOfHiddenCrash } from './trouble.js';
import { writingRefusal } from './writing.js';

/** What dash adds to the output of a program that a signal ended. trycmd has no shell, so its pages lack it. */
const SIGNAL_NOTICE = /^(?:Terminated|Killed|Hangup|Quit|Aborted|Segmentation fault)(?: \(core dumped\))?$/;

export interface Ran {
  output: Buffer;
  status: number;
}

/** This records a failure, or proposes new lines, unless the command did what the page shows. */
export async function checkOutput(
  harness: Harness,
  command: MarkdownCommand,
  { output, status }: Ran,
  isTrycmd: boolean,
): Promise<void> {
  const { signal } = harness.test;
  const printed = renderLines(await applyRules(harness, output));
  const form = statusForm(command, printed, status, isTrycmd);
  const expected = expectedLines(command, signal, form.text);
  const statusLines = form.text === undefined ? [] : [form.text];
  const last = expected.at(Math.max(0, expected.length - 1));
  const brackets = !form.wanted && last && isStatusLine(last.text) ? last : undefined;

  const tidy = (lines: LineList): LineList => asShown(lines, command, form, isTrycmd);
  const lines = tidy(printed);
  // A program may well print `[1]`.
  const isPrinted = status === 0 && (await brackets?.matches(lines.at(Math.max(0, lines.length - 1)) ?? ''));
  const body = form.wanted || (brackets && !isPrinted) ? withoutStatus(expected, form) : expected;
  const elisions = command.output.includes(ANY_LINES) ? await findElisions(body, lines, signal) : [];
  const complete = (own: LineList): LineList =>
    form.isFirst
      ? concatLists(statusLines, elide(own, elisions))
      : concatLists(elide(own, elisions), statusLines);

  const actual = complete(lines);
  const cause = shellError({ code: status });
  const isMeant = cause !== undefined && (form.fits ?? (await brackets?.matches(`[${status}]`)));
  const isMet =
    actual.length === expected.length && (await matchingPrefix(expected, actual, signal)) === actual.length;
  if (isMet && !isMeant) warnOfHiddenComplaint(harness, command, output);
  if (isMet) {
    warnOfHiddenCrash(harness, command, output, status);
    return;
  }

  const beside = fileBesidePage(harness, command, output);
  if (beside && (beside.isMissed || status !== 0)) harness.hint(beside.hint);
  const refusal =
    cause && !isMeant
      ? `a shell gives status ${status} for a program that ${cause}; if that is meant, write ${form.text ?? ''} under the command`
      : (unfinishedRefusal(command, output) ??
        (beside?.isMissed
          ? 'the command did not find a file that is in $TESTDIR, beside the page'
          : await writingRefusal(expected, actual, signal)));
  await checkReply(
    harness,
    { ...command, expected },
    {
      streams: [output],
      render: ([bytes = EMPTY]) => complete(tidy(renderLines(bytes))),
      spell: (line) => spellLine(line, command.block),
      refusal,
      expectsComplaint: isMeant,
      explain({ length }, at) {
        if (form.wanted) return form.fits ? undefined : wrongStatus(form.wanted, status);
        const wanted = expected.at(at)?.text ?? '[0]';
        if (at === length - statusLines.length && /^\[\d+\]$/.test(wanted) && wanted !== `[${status}]`)
          return wrongStatus(wanted.slice(1, -1), status);
        if (status === 0 || brackets) return undefined;
        return form.isFirst
          ? wrongStatus('0', status)
          : `the command exited with status ${status}, and its output differs`;
      },
    },
  );
}

function withoutStatus(expected: LineList<ExpectedLine>, { isFirst }: StatusForm): LineList<ExpectedLine> {
  return lineList(expected.length - 1, (at) => expected.at(isFirst ? at + 1 : at));
}

/** The lines of output, without the differences at their end that a page need not show. */
function asShown(lines: LineList, command: MarkdownCommand, form: StatusForm, isTrycmd: boolean): LineList {
  const { output, blanks } = command;
  let { length } = lines;
  const last = lines.at(Math.max(0, length - 1)) ?? '';
  const shownLast = output.at(form.wanted && !form.isFirst ? -2 : -1) ?? '';
  if (form.wanted === 'interrupted' && SIGNAL_NOTICE.test(last) && last !== shownLast) length--;
  // trycmd shows a last newline as an empty line, and the lack of one as nothing.
  else if (
    isTrycmd &&
    blanks === 0 &&
    last.endsWith(NO_EOL) &&
    (form.isFirst || !form.text) &&
    !/no-eol|\((?:re|glob|esc)\)$/.test(shownLast)
  )
    return lineList(length, (at) => (at === length - 1 ? last.slice(0, -NO_EOL.length) : lines.at(at)));

  // The empty lines after the command stand for those at the end of its output, unless a status comes between.
  if (form.isFirst || !form.text) {
    const needed = output.filter((text) => text !== ANY_LINES).length - (form.wanted ? 1 : 0);
    const least = Math.max(needed, length - blanks);
    while (length > least && lines.at(length - 1) === '') length--;
  }
  return lineList(length, (at) => lines.at(at));
}
