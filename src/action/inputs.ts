// The action's inputs and outputs. `action.yml` is generated from these tables.
import * as core from '@actions/core';
import { configure } from '../config/configure.js';
import {
  choiceForm,
  type Option,
  optional,
  readOptions,
  textForm,
  toggle,
  type Values,
  withDefault,
} from '../config/option-types.js';
import { MERGE_OPTIONS, OPTIONS, PLAN_OPTIONS } from '../config/options.js';
import type { Configured } from '../config/project.js';
import { perReport } from '../results/reports.js';
import { SetupError } from '../util/errors.js';

export const ACTION_OPTIONS = {
  mode: withDefault(
    'Run tests, plan shards, or merge their results.',
    choiceForm(['run', 'plan', 'merge'] as const),
    'run',
  ),
  'working-directory': optional(
    'The folder that other paths start from.',
    textForm('FOLDER'),
    'the workspace',
  ),
  token: optional("For GitHub's API.", textForm('TOKEN'), "the job's token"),
  checks: toggle('Add the annotations past the first ten through a check run. Needs `checks: write`.'),
  comment: toggle('Keep one comment on the pull request up to date. Needs `pull-requests: write`.'),
  suggest: toggle('Suggest the new output in a review of the pull request. Needs `pull-requests: write`.'),
  'fail-on-failure': toggle('Fail the step when a test fails. Any other trouble always fails it.', true),
};

export const INPUTS = {
  ...OPTIONS,
  ...PLAN_OPTIONS,
  ...MERGE_OPTIONS,
  jobs: OPTIONS.jobs,
  ...ACTION_OPTIONS,
};
export type Inputs = Values<typeof INPUTS> & Configured;

export const OUTPUTS = {
  passed: 'How many tests passed.',
  failed: 'How many tests failed.',
  skipped: 'How many tests skipped themselves.',
  flaky: 'How many of the passed tests needed more than one try.',
  'not-run': 'How many tests did not run to their end.',
  ...perReport(({ summary }) => `The path of ${summary}; empty if there is none.`),
  'artifact-url': "The artifact's address; empty if the upload failed.",
  matrix: 'From `plan`: `{"shard":[…]}`, for a job\'s `strategy.matrix`.',
  shards: 'From `plan`: the array alone, for a matrix with more axes.',
};

/** In another mode these would be ignored, and the workflow would not do what it seems to. */
const ONLY_IN = { shard: 'run', shards: 'plan', target: 'plan', startup: 'plan', legs: 'merge' };

function given(name: string): string[] {
  const input = core.getInput(name);
  const isList = (INPUTS as Record<string, Option<unknown> | undefined>)[name]?.kind === 'list';
  return (isList ? input.split('\n').map((line) => line.trim()) : [input]).filter(Boolean);
}

/** The inputs that need no configuration, and say where to look for it. */
export function readPlace(): Values<typeof ACTION_OPTIONS> {
  return readOptions(ACTION_OPTIONS, given);
}

export async function readInputs(): Promise<Inputs> {
  const inputs = await configure(INPUTS, given);
  for (const [name, mode] of Object.entries(ONLY_IN)) {
    if (core.getInput(name) && inputs.mode !== mode)
      throw new SetupError(`${name}: this input needs mode: ${mode}`);
  }
  if (inputs.comment && inputs.shard)
    throw new SetupError('comment: each shard would have its own; set it on the merge');
  if (inputs.checks && inputs.mode !== 'run') throw new SetupError('checks: this input needs mode: run');
  return inputs;
}

export function setOutputs(outputs: Partial<Record<keyof typeof OUTPUTS, string | number>>): void {
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
}
