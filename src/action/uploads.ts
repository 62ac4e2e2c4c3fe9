// Decides what a run or a merge uploads, and whether a failure to do so is worth a warning.
import fs from 'node:fs';
import path from 'node:path';
import type { Options } from '../config/project.js';
import type { ReportFiles } from '../report/files.js';
import type { Notices } from '../results/reporter.js';
import { REPORT_NAMES, REPORTS } from '../results/reports.js';
import type { Results } from '../results/types.js';
import { isGreen } from '../results/verdict.js';
import { messageOf } from '../util/text.js';
import { daysForRerun, REPORTS_PREFIX, RESULTS_PREFIX, upload } from './artifacts.js';
import type { Checkout } from './checkout.js';
import { remark } from './step-log.js';
import { isEnterpriseServer, scratchFolder } from './workflow.js';

interface UploadContext {
  inputs: Pick<Options, 'upload' | 'retention-days'>;
  checkout?: Checkout;
  giveUp: AbortSignal;
  warn: Notices['warn'];
}

/** Resolves to the artifact's address, which is empty if it is not wanted or could not be uploaded. */
export async function uploadReports(
  label: string,
  results: Results,
  written: ReportFiles,
  { inputs, checkout, giveUp, warn }: UploadContext,
): Promise<string> {
  const days = inputs['retention-days'];
  const isWanted = inputs.upload === 'always' || (inputs.upload === 'on-failure' && !isGreen(results));
  if (isEnterpriseServer()) {
    const message =
      "the artifact was not uploaded: GitHub's artifact client does not work on GitHub Enterprise Server";
    // Only after a failure does anyone miss it.
    if (isWanted) (isGreen(results) ? remark : warn)(message);
    return '';
  }

  if (results.shard && checkout) {
    const { withCheckout } = await import('./shard-checkouts.js');
    try {
      await uploadResults(label, withCheckout(results, checkout), days, giveUp);
    } catch (error) {
      const message = `the results were not uploaded, so a merge will miss this shard: ${messageOf(error)}`;
      warn(message);
      // From an artifact of this name a merge learns that an earlier attempt's results no longer stand.
      if (!isWanted)
        await uploadText(REPORTS_PREFIX + label, 'lost.txt', `${message}\n`, days, giveUp).catch(
          () => undefined,
        );
    }
  }
  if (!isWanted) return '';
  const contents = REPORT_NAMES.flatMap((name) =>
    written[name] ? [[REPORTS[name].fileName, written[name]] as const] : [],
  );
  return upload(REPORTS_PREFIX + label, Object.fromEntries(contents), days, giveUp).catch(
    (error: unknown) => {
      warn(`the artifact was not uploaded: ${messageOf(error)}`);
      return '';
    },
  );
}

/** A shard's results go up on their own too, so that a merge need not download work directories. */
export function uploadResults(
  label: string,
  results: Results,
  days: number | undefined,
  giveUp?: AbortSignal,
): Promise<void> {
  return uploadText(RESULTS_PREFIX + label, REPORTS.json.fileName, JSON.stringify(results), days, giveUp);
}

/** For the merge, and so kept no longer than it can be re-run. */
async function uploadText(
  name: string,
  fileName: string,
  text: string,
  days: number | undefined,
  giveUp?: AbortSignal,
): Promise<void> {
  const file = path.join(scratchFolder(), fileName);
  fs.writeFileSync(file, text);
  await upload(name, { [fileName]: file }, daysForRerun(days), giveUp);
}
