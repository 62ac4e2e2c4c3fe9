// The reporters that hand a run to GitHub: annotations, outputs, the job summary, artifacts and the API.
import * as core from '@actions/core';
import fs from 'node:fs';
import path from 'node:path';
import type { History } from '../baseline/history.js';
import type { Options } from '../config/project.js';
import { projectRoot } from '../config/repository.js';
import { FileReporter, prepareReports, type ReportFiles } from '../report/files.js';
import { type SummaryContext, summaryMarkdown } from '../report/summary.js';
import { elapsed, totals } from '../report/wording.js';
import { onceAtEnd, type Reporter } from '../results/reporter.js';
import { perReport } from '../results/reports.js';
import type { Results } from '../results/types.js';
import { countByStatus, countFlaky, isGreen } from '../results/verdict.js';
import { ENDED_EARLY, soonAfter } from '../runner/signals.js';
import { timingsReporter } from '../sharding/save-timings.js';
import type { Awaitable } from '../util/awaitable.js';
import { messageOf } from '../util/text.js';
import { uniqueLabel } from './artifacts.js';
import { saveHistory } from './cache/history.js';
import type { Checkout } from './checkout.js';
import { connect, type GitHub } from './github/connect.js';
import { setOutputs } from './inputs.js';
import { type Overflow, printRecap, reportError, reportWarning, stepLog } from './step-log.js';
import { uploadReports } from './uploads.js';
import { scratchFolder } from './workflow.js';

// Once txtest has been told to stop, and the tests have had their grace period, this much time is left for each.
const BUNDLE_MS = 1500;
const UPLOAD_MS = 4000;

/** The action writes every report: where the inputs say, or else outside the checkout. */
export function reportFiles(inputs: Options): Required<ReportFiles> {
  const scratch = scratchFolder();
  const files = perReport(({ fileName }, name) => path.resolve(inputs[name] ?? path.join(scratch, fileName)));
  prepareReports(files);
  return files;
}

/** What differs between a run and a merge. */
interface Publication {
  files: ReportFiles;
  interrupt: AbortSignal;
  baseline?: History;
  checkoutOf(results: Results): Checkout;
  /** Returns the annotations for which the step has no room. */
  annotate(results: Results, checkout: Checkout, github: GitHub | undefined): Awaitable<Overflow>;
}

/** In order. The cheap reports come first, in case the CI job is being cancelled. */
export function gitHubReporters(inputs: Options, publication: Publication): Reporter[] {
  const { interrupt } = publication;
  const cwd = process.cwd();
  const files = new FileReporter(publication.files, projectRoot(), soonAfter(interrupt, BUNDLE_MS));
  const context: SummaryContext = { title: titleFor(inputs), links: [], notes: [] };
  let checkout: Checkout | undefined;
  let github: GitHub | undefined;
  let overflow: Overflow | undefined;
  let summarised: Results | undefined;

  const annotations: Reporter = {
    onEvent(event) {
      if (event.type === 'problem' && checkout) reportError(event.message);
    },
    async onRunEnd({ results }) {
      if (checkout) return;
      // A plugin may have left it, and the results' paths start there.
      process.chdir(cwd);
      checkout = publication.checkoutOf(results);
      Object.assign(context, {
        title: titleFor(inputs, results),
        originOf: checkout.originOf,
        diffs: results.shard ? undefined : checkout.diffs,
      });
      github = await connect(inputs, checkout, interrupt);
      overflow = await publication.annotate(results, checkout, github);
    },
  };
  const firstSummary: Reporter = {
    onEvent(event) {
      if (event.type === 'run-warning') context.notes.push(event.message);
    },
    onRunEnd({ results }) {
      setOutputs({
        ...countByStatus(results.tests),
        flaky: countFlaky(results.tests),
        'new-failures': results.comparison?.newFailures.length ?? '',
      });
      writeSummary(summaryMarkdown(results, context));
      summarised = results;
    },
    onAbort() {
      if (summarised)
        writeSummary(
          summaryMarkdown({ ...summarised, problems: [...summarised.problems, ENDED_EARLY] }, context),
        );
    },
  };
  const artifacts: Reporter = {
    async onRunEnd({ results }, { warn }) {
      setOutputs(perReport((_, name) => files.written[name] ?? ''));
      const { reports, page } = await uploadReports(labelFor(inputs, results), results, files.written, {
        inputs,
        checkout,
        giveUp: soonAfter(interrupt, UPLOAD_MS),
        warn,
      });
      const contents = files.written.bundle ? 'Reports and failed work directories' : 'Reports';
      context.artifact = reports;
      context.links = [
        ...(page ? [{ text: 'Open the HTML report', url: page.url }] : []),
        ...(reports ? [{ text: contents, url: reports.url }] : []),
      ];
      setOutputs({ 'artifact-url': reports?.url ?? '' });
    },
  };
  const lastSummary: Reporter = {
    onRunEnd({ results }) {
      writeSummary(summaryMarkdown(results, context));
      printRecap(results);
      core.info(`# ${totals(results)} in ${elapsed(results)}`);
    },
  };
  const api: Reporter = { onRunEnd: ({ results }) => github?.post(results, context, overflow) };
  const history = onceAtEnd(({ results }) =>
    checkout && !interrupt.aborted
      ? saveHistory(inputs, publication.baseline, results, checkout.commit)
      : undefined,
  );
  return [
    stepLog,
    annotations,
    firstSummary,
    files,
    artifacts,
    lastSummary,
    timingsReporter(inputs['save-timings']),
    api,
    history,
  ];
}

export function stepPasses(inputs: Options, results: Results): boolean {
  return isGreen(results, { ignoringTests: !inputs['fail-on-failure'] });
}

export function labelFor({ name }: Pick<Options, 'name'>, results: Results): string {
  return uniqueLabel(name ?? process.env.GITHUB_JOB, shardName(results));
}

function shardName({ shard }: Results): string | undefined {
  return shard && `${shard.index} of ${shard.count}`;
}

export function titleFor({ name }: Pick<Options, 'name'>, of?: Results | 'plan'): string {
  const part = typeof of === 'object' ? of.shard && `shard ${shardName(of) ?? ''}` : of;
  return ['txtest', name, part].filter(Boolean).join(' · ');
}

/** Each step has a summary file of its own, so this replaces only what the action wrote before. */
export function writeSummary(markdown: string): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  try {
    if (file) fs.writeFileSync(file, markdown);
  } catch (error) {
    reportWarning(`the job summary was not written: ${messageOf(error)}`);
  }
}
