// Validates workflows and action.yml with GitHub's own parser.
import ncc from '@vercel/ncc';
import assert from 'node:assert/strict';
import path from 'node:path';
import { parse } from 'yaml';
import { read, ROOT, scratch } from './files.js';

const { code } = await ncc(path.join(ROOT, 'test/support/workflow-parser.js'), { cache: false, quiet: true });
export const { actionErrors, workflowErrors } = await import(
  path.join(scratch({ 'parser.mjs': code }), 'parser.mjs')
);

/** It must be valid, and give txtest only inputs that it has. */
export function assertWorkflow(text) {
  assert.deepEqual(workflowErrors('workflow.yml', text), []);
  const { inputs } = parse(read(ROOT, 'action.yml'));
  const steps = Object.values(parse(text).jobs).flatMap((job) => job.steps);
  const given = steps
    .filter(({ uses }) => /^\.\/$|\/txtest@/.test(uses))
    .flatMap((step) => Object.keys(step.with ?? {}));
  assert.deepEqual(
    given.filter((name) => !(name in inputs)),
    [],
  );
}
