// A check run that carries the annotations for which the step had no room.
import * as core from '@actions/core';
import type { Annotation } from '../../report/annotations.js';
import { type SummaryContext, summaryMarkdown } from '../../report/summary.js';
import { totals } from '../../report/wording.js';
import type { Results } from '../../results/types.js';
import { isGreen } from '../../results/verdict.js';
import { oneLine, plural, shorten } from '../../util/text.js';
import { eventFacts } from '../event.js';
import type { Overflow } from '../step-log.js';
import { runUrl } from '../workflow.js';
import type { Api } from './api.js';
import { shortenDistinctly } from './leg.js';
import { requiredChecks } from './required-checks.js';

const PER_REQUEST = 50;
/** Twenty requests: a repository may make only 500 writes an hour. */
const MAX_ANNOTATIONS = 1000;
/** The limit is 65,535. */
const MAX_SUMMARY = 60_000;
const MAX_NAME = 200;

/** It is made even with nothing to carry, so that after a re-run it replaces the one that failed. */
export async function postCheck(
  api: Api,
  sha: string,
  leg: string | undefined,
  results: Results,
  context: SummaryContext,
  overflow?: Overflow,
): Promise<void> {
  const { checks } = (await api.octokit()).rest;
  const convert =
    (annotation_level: 'failure' | 'warning') =>
    ({ file, line, title, message }: Annotation) =>
      file === undefined
        ? []
        : [{ path: file, start_line: line, end_line: line, annotation_level, title, message }];
  const { failures = [], warnings = [] } = overflow ?? {};
  const all = [...failures.flatMap(convert('failure')), ...warnings.flatMap(convert('warning'))];
  const leftOut = failures.length + warnings.length - Math.min(all.length, MAX_ANNOTATIONS);
  const notes = leftOut > 0 ? [`${plural(leftOut, 'annotation')} left out`] : [];
  const output = {
    title: totals(results),
    summary: summaryMarkdown(results, {
      ...context,
      notes: [...context.notes, ...notes],
      maxBytes: MAX_SUMMARY,
    }),
  };

  const { GITHUB_WORKFLOW: workflow = '', GITHUB_JOB: job = '' } = process.env;
  const name = shortenDistinctly(
    `${context.title} (${[workflow, job, leg].filter(Boolean).join(' / ')})`,
    MAX_NAME,
  );
  // It is complete from the first request, so that an error in a later one cannot leave it running for ever.
  const check = {
    ...api.repo,
    head_sha: sha,
    details_url: runUrl(),
    status: 'completed',
    conclusion: isGreen(results) ? 'success' : 'failure',
  } as const;
  const { data } = await checks.create({
    ...check,
    name,
    output: { ...output, annotations: all.slice(0, PER_REQUEST) },
  });

  // A branch that requires the name of earlier releases would wait for it for ever.
  const oldName = shorten(oneLine(`${context.title} (${job})`), MAX_NAME);
  const { defaultBranch, baseBranch: targetBranch = defaultBranch } = eventFacts();
  if (targetBranch && oldName !== name && (await requiredChecks(api, targetBranch)).includes(oldName)) {
    await checks.create({ ...check, name: oldName, output: { ...output, annotations: [] } });
    core.notice(
      `checks: also posted as "${oldName}", which ${targetBranch} requires. ` +
        `Other workflows and matrix legs may share that name, so require "${name}" in its place`,
    );
  }
  for (let at = PER_REQUEST; at < Math.min(all.length, MAX_ANNOTATIONS); at += PER_REQUEST) {
    await checks.update({
      ...api.repo,
      check_run_id: data.id,
      output: { ...output, annotations: all.slice(at, at + PER_REQUEST) },
    });
  }
}
