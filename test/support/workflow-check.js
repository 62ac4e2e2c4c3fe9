// Validates workflows and action.yml with GitHub's own parser.
import assert from 'node:assert/strict';
import { register } from 'node:module';
import { parse } from 'yaml';
import { read, ROOT } from './files.js';

register('./json-imports.js', import.meta.url);
export const { actionErrors, workflowErrors } = await import('./workflow-parser.js');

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
