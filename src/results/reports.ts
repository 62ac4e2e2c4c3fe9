// The list of reports that are files. Each is an option, an input and an output, and a file of the artifact.
// The module of its name in report/writers/ writes it.

interface Report {
  /** Completes "Write … to this file" and "The path of …". */
  summary: string;
  /** In the action's artifact. */
  fileName: string;
  /** It contains work directories, which a merge does not have. */
  needsWorkDirs?: boolean;
}

/** Quickest first, in case time runs out. */
const LIST = {
  json: { summary: 'the results as JSON', fileName: 'results.json' },
  junit: { summary: 'the results as JUnit XML', fileName: 'junit.xml' },
  patch: { summary: 'the Git patch that accepts new output', fileName: 'update.patch' },
  html: { summary: 'the HTML report', fileName: 'report.html' },
  bundle: {
    summary: "the `.tar.gz` of the failed tests' work directories",
    fileName: 'bundle.tar.gz',
    needsWorkDirs: true,
  },
} satisfies Record<string, Report>;

export type ReportName = keyof typeof LIST;
export const REPORTS: Record<ReportName, Report> = LIST;
export const REPORT_NAMES = Object.keys(LIST) as ReportName[];

/** A value for each report, by its name. */
export function perReport<T>(valueOf: (report: Report, name: ReportName) => T): Record<ReportName, T> {
  const entries = REPORT_NAMES.map((name) => [name, valueOf(REPORTS[name], name)]);
  return Object.fromEntries(entries) as Record<ReportName, T>;
}
