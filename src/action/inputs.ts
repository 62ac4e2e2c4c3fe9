// The action's inputs and outputs. `action.yml` is generated from these tables.
import * as core from '@actions/core';
import { configure } from '../config/configure.js';
import { comesFrom, type OptionName, optionsWhere } from '../config/options.js';
import type { Options } from '../config/project.js';
import { perReport } from '../results/reports.js';
import { SetupError } from '../util/errors.js';

export const INPUTS = optionsWhere((option) => comesFrom(option, 'input'));

export const OUTPUTS = {
  passed: 'How many tests passed.',
  failed: 'How many tests failed, without the quarantined ones.',
  'new-failures': 'How many of those did not fail in the baseline; empty if there is no baseline.',
  skipped: 'How many tests skipped themselves.',
  flaky: 'How many of the passed tests needed more than one try.',
  'not-run': 'How many tests did not run to their end.',
  ...perReport(({ summary }) => `The path of ${summary}; empty if there is none.`),
  'artifact-url': "The artifact's address; empty if none was uploaded.",
  matrix: 'From `plan`: `{"shard":[…]}`, for a job\'s `strategy.matrix`.',
  shards: 'From `plan`: the array alone, for a matrix with more axes.',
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
