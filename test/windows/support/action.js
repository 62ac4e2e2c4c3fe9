// action [name=value...]: starts the built action as a step in this directory, with no token and no service.
// The step's outputs go to $WORK/output, and its summary to $WORK/summary.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const { WORK, TEMP } = process.env;
const [output, summary] = ['output', 'summary'].map((name) => path.join(WORK, name));
for (const file of [output, summary]) fs.writeFileSync(file, '');
const inputs = process.argv.slice(2).map((arg) => {
  const [, name, value] = /^(.*?)=(.*)$/s.exec(arg);
  return [`INPUT_${name.toUpperCase()}`, value];
});

const { status } = spawnSync(
  process.execPath,
  [path.join(import.meta.dirname, '../../../dist/action/index.js')],
  {
    stdio: 'inherit',
    env: {
      ...process.env,
      GITHUB_ACTIONS: 'true',
      GITHUB_WORKSPACE: process.cwd(),
      // Nothing listens there, so the step cannot reach GitHub's API.
      GITHUB_API_URL: 'http://127.0.0.1:1',
      GITHUB_REPOSITORY: 'example/project',
      GITHUB_SHA: '0123456789abcdef0123456789abcdef01234567',
      GITHUB_RUN_ID: '77',
      GITHUB_OUTPUT: output,
      GITHUB_STEP_SUMMARY: summary,
      RUNNER_TEMP: TEMP,
      RUNNER_OS: 'Windows',
      ...Object.fromEntries(inputs),
    },
  },
);
process.exitCode = status ?? 1;
