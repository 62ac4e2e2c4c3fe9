// Lets `txtest check` use the parsers of a run, which report to a test's context.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Log } from '../../results/log.js';
import { Redactor } from '../../results/redact.js';
import { TestContext } from '../../runtime/context.js';
import { ProposedUpdates } from '../../runtime/updates.js';
import type { Finding } from '../../script/lint/check.js';
import { withCause } from '../../util/files.js';
import type { Task } from '../format.js';

/** The failures and warnings of `read`, in a context that has had no set-up. It must start no program. */
export async function findingsOf(task: Task, read: (test: TestContext) => unknown): Promise<Finding[]> {
  const workDir = withCause('cannot make a temporary directory', () =>
    fs.mkdtempSync(path.join(os.tmpdir(), 'txtest-check-')),
  );
  try {
    const redactor = new Redactor([]);
    const log = new Log({ redactor, verbose: false, strict: false });
    const companions = new Map<string, Buffer>();
    const { signal } = new AbortController();
    const test = new TestContext({
      name: task.path,
      file: task.path,
      workDir,
      env: [],
      log,
      updates: new ProposedUpdates({
        source: task.source,
        accept: false,
        isRequested: false,
        maxBytes: 0,
        companions,
        redactor,
        workDir,
        checkout: workDir,
      }),
      signal,
      interrupt: signal,
      lock: () => Promise.resolve(),
      settings: { tempFolder: 'tmp', noInput: 'null-device', programs: [], continue: false },
      redactor,
    });
    await test.guard(async () => {
      await read(test);
    });
    const { failures, warnings } = log.finish(false);
    return [
      ...failures.map((failure): Finding => ({ ...failure, level: 'error' })),
      ...warnings.map((warning): Finding => ({ ...warning, level: 'warning' })),
    ].sort((a, b) => a.line - b.line);
  } finally {
    fs.rmSync(workDir, { recursive: true, force: true });
  }
}
