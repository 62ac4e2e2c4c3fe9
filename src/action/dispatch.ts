// Reads the inputs, runs the action, and turns an error into one annotation.
import * as core from '@actions/core';
import fs from 'node:fs';
import path from 'node:path';
import type { Options } from '../config/project.js';
import { redactorOfGiven } from '../config/secrets/values.js';
import { fromSystem, SetupError } from '../util/errors.js';
import { messageOf, oneLine } from '../util/text.js';
import { originOfFile } from './checkout.js';
import { givenInput, readInputs } from './inputs.js';
import { runTests } from './run.js';
import { workspace } from './workflow.js';

/** Each resolves to whether the step passes. */
const MODES: Record<Options['mode'], (inputs: Options) => Promise<boolean>> = {
  run: runTests,
  plan: async (inputs) => (await import('./plan.js')).planShards(inputs),
  merge: async (inputs) => (await import('./merge.js')).mergeShards(inputs),
};

export async function main(): Promise<number> {
  // The artifact client's dependencies use deprecated calls, which no user can act on.
  process.noDeprecation = true;
  let hasEntered = false;
  try {
    enterWorkingDirectory();
    hasEntered = true;
    const inputs = await readInputs();
    return (await MODES[inputs.mode](inputs)) ? 0 : 1;
  } catch (error) {
    redactorOfGiven(givenInput).error(error);
    const where = error instanceof SetupError ? error.where : undefined;
    const file = where && originOfFile(path.resolve(where.file)).file;
    core.error(oneLine(messageOf(error)), file ? { file, startLine: where.line } : {});
    await (await import('./no-start.js')).reportNoStart(messageOf(error), hasEntered);
    return 1;
  }
}

/** Before any input is validated, so that the earlier reports are found even if one is wrong. */
function enterWorkingDirectory(): void {
  const [folder = '.'] = givenInput('working-directory');
  try {
    const target = path.resolve(workspace(), folder);
    // A merge need not have a checkout.
    if (givenInput('mode').includes('merge')) fs.mkdirSync(target, { recursive: true });
    process.chdir(target);
  } catch (error) {
    throw fromSystem(error, `working-directory: cannot enter "${folder}"`);
  }
}
