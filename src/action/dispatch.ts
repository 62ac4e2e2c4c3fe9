// Reads the inputs, runs the action, and turns an error into one annotation.
import * as core from '@actions/core';
import path from 'node:path';
import { messageOf, oneLine } from '../results/text.js';
import { fromSystem } from '../script/errors.js';
import { ignoreOutputErrors } from '../suite/interrupt.js';
import { type Inputs, readInputs } from './inputs.js';
import { runTests } from './run.js';
import { workspace } from './workflow.js';

/** Each resolves to whether the step passes. */
const MODES: Record<Inputs['mode'], (inputs: Inputs) => Promise<boolean>> = {
  run: runTests,
  plan: async (inputs) => (await import('./plan.js')).planShards(inputs),
  merge: async (inputs) => (await import('./merge.js')).mergeShards(inputs),
};

export async function main(): Promise<void> {
  ignoreOutputErrors();
  // The artifact client's dependencies use deprecated calls, which no user can act on.
  process.noDeprecation = true;
  try {
    const inputs = readInputs();
    // A merge has no checkout, so it need not have that folder.
    if (inputs.mode !== 'merge') enter(inputs['working-directory'] ?? '.');
    process.exitCode = (await MODES[inputs.mode](inputs)) ? 0 : 1;
  } catch (error) {
    core.setFailed(oneLine(messageOf(error)));
  }
  // An upload that was given up on would keep Node running.
  process.stdout.write('', () => process.exit());
}

function enter(folder: string): void {
  try {
    process.chdir(path.resolve(workspace(), folder));
  } catch (error) {
    throw fromSystem(error, `working-directory: cannot enter "${folder}"`);
  }
}
