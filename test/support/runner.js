// Starts the built action as GitHub's runner does, and reads what it says by the runner's rules.
import assert from 'node:assert/strict';
import path from 'node:path';
import { parse } from 'yaml';
import { nodeBinary, read, ROOT, scratch } from './files.js';
import { run } from './process.js';

const ACTION = parse(read(ROOT, 'action.yml'));
export const SHA = '0123456789abcdef0123456789abcdef01234567';
export const REPOSITORY_URL = 'https://github.com/example/project';

export async function runAction({ workspace, inputs = {}, env = {}, node = 24, started }) {
  const temp = scratch({ output: '', summary: '', env: '', path: '' });
  for (const name of Object.keys(inputs)) assert.ok(name in ACTION.inputs, `action.yml has no input ${name}`);
  const inputVariables = Object.keys(ACTION.inputs).map((name) => [
    `INPUT_${name.toUpperCase()}`,
    String(inputs[name] ?? ''),
  ]);
  // A step this short gains nothing from V8's threads or from early collections.
  const flags = ['--v8-pool-size=1', '--min-semi-space-size=16'];
  const step = await run(nodeBinary(node), [...flags, path.join(ROOT, ACTION.runs.main)], {
    cwd: workspace,
    started,
    env: {
      PATH: process.env.PATH,
      CI: 'true',
      GITHUB_ACTIONS: 'true',
      GITHUB_WORKSPACE: workspace,
      // Nothing listens there, so a test that forgets its own API cannot reach GitHub's.
      GITHUB_API_URL: 'http://127.0.0.1:1',
      GITHUB_SERVER_URL: 'https://github.com',
      GITHUB_REPOSITORY: 'example/project',
      GITHUB_SHA: SHA,
      GITHUB_WORKFLOW: 'CI',
      GITHUB_JOB: 'test',
      GITHUB_RUN_ID: '77',
      GITHUB_RUN_ATTEMPT: '1',
      GITHUB_OUTPUT: path.join(temp, 'output'),
      GITHUB_STEP_SUMMARY: path.join(temp, 'summary'),
      GITHUB_ENV: path.join(temp, 'env'),
      GITHUB_PATH: path.join(temp, 'path'),
      RUNNER_TEMP: temp,
      RUNNER_OS: 'Linux',
      RUNNER_TRACKING_ID: 'tracked',
      ...Object.fromEntries(inputVariables),
      ...env,
    },
  });
  const outputs = Object.fromEntries(
    [...read(temp, 'output').matchAll(/^(.+)<<(.+)\n([^]*?)\n\2$/gm)].map((m) => [m[1], m[3]]),
  );
  for (const name of Object.keys(outputs))
    assert.ok(name in ACTION.outputs, `action.yml has no output ${name}`);
  return { ...step, ...readLog(step.stdout + step.stderr), outputs, summary: read(temp, 'summary') };
}

/** `plain` holds the lines that are no commands, which are all that problem matchers see. */
function readLog(text) {
  const commands = [];
  const plain = [];
  for (const line of text.split(/\r\n|\r|\n/)) {
    const match = /^\s*::([\w-]+) ?(.*?)::(.*)$/s.exec(line) ?? /##\[([\w-]+) ?(.*?)\](.*)$/s.exec(line);
    if (!match) plain.push(line);
    else
      commands.push({ name: match[1].toLowerCase(), ...properties(match[2]), message: unescape(match[3]) });
  }
  const named = (wanted) => commands.filter(({ name }) => name === wanted);
  return { commands, plain, errors: named('error'), warnings: named('warning'), notices: named('notice') };
}

function properties(text) {
  return Object.fromEntries(
    [...text.matchAll(/(\w+)=([^,]*)/g)].map(([, key, value]) => [key, unescape(value)]),
  );
}

const unescape = (text) => text.replace(/%(?:0D|0A|3A|2C|25)/g, decodeURIComponent);
