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
import {
  daysForRerun,
  PAGE_PREFIX,
  REPORTS_PREFIX,
  RESULTS_PREFIX,
  upload,
  type Uploaded,
  uploadPage,
} from './artifacts.js';
import type { Checkout } from './checkout.js';
import { remark } from './step-log.js';
import { isEnterpriseServer, scratchFolder } from './workflow.js';

interface UploadContext {
  inputs: Pick<Options, 'upload' | 'retention-days'>;
  checkout?: Checkout;
  giveUp: AbortSignal;
  warn: Notices['warn'];
}

/** Each is absent if it is not wanted or could not be uploaded. */
interface Uploads {
  /** This is the archive of all the reports. */
  reports?: Uploaded;
  /** This is the HTML report by itself. */
  page?: Uploaded;
}

export async function uploadReports(
  label: string,
  results: Results,
  written: ReportFiles,
  { inputs, checkout, giveUp, warn }: UploadContext,
): Promise<Uploads> {
  const days = inputs['retention-days'];
  const isWanted = inputs.upload === 'always' || (inputs.upload === 'on-failure' && !isGreen(results));
  if (isEnterpriseServer()) {
    const message =
      "the artifact was not uploaded: GitHub's artifact client does not work on GitHub Enterprise Server";
    // Only after a failure does anyone miss it.
    if (isWanted) (isGreen(results) ? remark : warn)(message);
    return {};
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
  if (!isWanted) return {};
  const contents = REPORT_NAMES.flatMap((name) =>
    written[name] ? [[REPORTS[name].fileName, written[name]] as const] : [],
  );
  const orWarn = (what: string, uploading: Promise<Uploaded>): Promise<Uploaded | undefined> =>
    uploading.catch((error: unknown) => {
      warn(`${what} was not uploaded: ${messageOf(error)}`);
      return undefined;
    });
  const reports = await orWarn(
    'the artifact',
    upload(REPORTS_PREFIX + label, Object.fromEntries(contents), days, giveUp),
  );
  // A shard's report is a part of the merge's. And a service that has just failed is not worth a second wait.
  if (!reports || !written.html || results.shard) return { reports };
  const page = await orWarn(
    'the HTML report is in the artifact, but its copy for the browser',
    uploadPage(PAGE_PREFIX + label, written.html, days, giveUp),
  );
  return { reports, page };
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
