// The action's inputs and outputs. `action.yml` is generated from these tables.
import * as core from '@actions/core';
import { optional, readOptions, textForm, toggle, type Values } from '../suite/option-types.js';
import { OPTIONS } from '../suite/options.js';

export const ACTION_OPTIONS = {
  name: optional(
    'Tells steps and matrix legs apart, in the summary and the names of artifacts.',
    textForm('NAME'),
  ),
  'working-directory': optional(
    'The folder that other paths start from.',
    textForm('FOLDER'),
    'the workspace',
  ),
  'fail-on-failure': toggle('Fail the step when a test fails. Any other trouble always fails it.', true),
};

export const INPUTS = { ...OPTIONS, ...ACTION_OPTIONS };
export type Inputs = Values<typeof INPUTS>;

export const OUTPUTS = {
  passed: 'How many tests passed.',
  failed: 'How many tests failed.',
  skipped: 'How many tests skipped themselves.',
  'not-run': 'How many tests did not run to their end.',
  junit: 'The path of the JUnit XML file.',
  json: 'The path of the results file.',
  'artifact-url': "The artifact's address; empty if the upload failed.",
};

export function readInputs(): Inputs {
  return readOptions(INPUTS, (name, { kind }) => {
    const input = core.getInput(name);
    return (kind === 'list' ? input.split('\n').map((line) => line.trim()) : [input]).filter(Boolean);
  });
}

export function setOutputs(outputs: Partial<Record<keyof typeof OUTPUTS, string | number>>): void {
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
}
