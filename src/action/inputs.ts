// The action's inputs and outputs. `action.yml` is generated from these tables.
import * as core from '@actions/core';
import { configure } from '../config/configure.js';
import { comesFrom, type OptionName, optionsWhere } from '../config/options.js';
import type { Options } from '../config/project.js';
import { perReport } from '../results/reports.js';
import { SetupError } from '../util/errors.js';

export const INPUTS = optionsWhere((option) => comesFrom(option, 'input'));

export const OUTPUTS = {
  passed: 'The number of tests that passed.',
  failed: 'The number of tests that failed, not counting those in quarantine.',
  'new-failures':
    'The number of failed tests that did not fail in the baseline. It is empty if there is no baseline.',
  skipped: 'The number of tests that were skipped.',
  flaky: 'The number of passed tests that needed more than one try.',
  'not-run': 'The number of tests that did not start, or did not finish.',
  ...perReport(({ summary }) => `The path of ${summary}. It is empty if there is no such file.`),
  'artifact-url': "The artifact's URL. It is empty if nothing was uploaded.",
  matrix: 'In `plan` mode, the object `{"shard":[…]}`, to use as a job\'s `strategy.matrix`.',
  shards: 'In `plan` mode, only the array of shards, to use in a matrix that has other axes too.',
};

export function givenInput(name: string): string[] {
  const input = core.getInput(name);
  const isList = INPUTS.get(name)?.kind === 'list';
  return (isList ? input.split('\n').map((line) => line.trim()) : [input]).filter(Boolean);
}

export async function readInputs(): Promise<Options> {
  const inputs = await configure(INPUTS, givenInput);
  for (const [name, { refusedElsewhere, takenBy }] of INPUTS) {
    const isSet = core.getInput(name) !== '' && inputs[name as OptionName] !== false;
    if (refusedElsewhere && isSet && !takenBy.includes(inputs.mode))
      throw new SetupError(`${name}: this input needs mode: ${takenBy.join(' or ')}`);
  }
  if (inputs.comment && inputs.shard)
    throw new SetupError('comment: each shard would have its own; set it on the merge');
  return inputs;
}

export function setOutputs(outputs: Partial<Record<keyof typeof OUTPUTS, string | number>>): void {
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
}
