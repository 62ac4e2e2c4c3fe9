// Plays a workflow from the docs job by job, with the built action in place of each txtest step.
import fs from 'node:fs';
import { parse } from 'yaml';
import { read, ROOT, scratch } from './files.js';
import { runAction } from './runner.js';

export const DOCUMENTED = [...read(ROOT, 'docs/guides/sharding.md').matchAll(/^```yaml\n([^]*?)^```$/gm)].map(
  ([, text]) => parse(text),
);

let runs = 100;

export class WorkflowRun {
  attempt = 1;
  needs = {};
  id = String(++runs);
  #refs = [];
  #event = {};

  /** `checkout` is the folder that actions/checkout copies. */
  constructor(name, service, checkout) {
    Object.assign(this, {
      service,
      checkout,
      jobs: DOCUMENTED.find((workflow) => workflow.name === name).jobs,
    });
  }

  onPush(branch) {
    this.#refs = [`refs/heads/${branch}`];
    this.#event = { GITHUB_EVENT_NAME: 'push', GITHUB_REF: this.#refs[0] };
    return this;
  }

  onPullRequest(base, event = 'pull_request') {
    const own = event === 'pull_request' ? ['refs/pull/1/merge'] : [];
    this.#refs = [...own, `refs/heads/${base}`];
    const folder = scratch({ event: JSON.stringify({ pull_request: { number: 1, base: { ref: base } } }) });
    this.#event = {
      GITHUB_EVENT_NAME: event,
      GITHUB_REF: this.#refs[0],
      GITHUB_EVENT_PATH: `${folder}/event`,
    };
    return this;
  }

  /** The combinations of a job's matrix. */
  matrix(job) {
    const context = { needs: this.needs };
    const axes = Object.entries(evaluate(this.jobs[job].strategy.matrix, context));
    return axes.reduce(
      (rows, [axis, values]) =>
        rows.flatMap((row) => evaluate(values, context).map((value) => ({ ...row, [axis]: value }))),
      [{}],
    );
  }

  /** Runs one job on a new machine, and returns its txtest step. `more` adds to the step. */
  async job(name, matrix = {}, more = {}) {
    const { steps, outputs = {} } = this.jobs[name];
    const workspace = scratch();
    if (steps.some(({ uses }) => uses?.startsWith('actions/checkout@')))
      fs.cpSync(this.checkout, workspace, { recursive: true });
    const step = steps.find(({ uses }) => uses?.includes('/txtest@'));
    const given = Object.entries(step.with ?? {}).map(([input, value]) => [
      input,
      evaluate(value, { matrix }),
    ]);
    const result = await runAction({
      ...more,
      workspace,
      inputs: { matrix: JSON.stringify(matrix), ...Object.fromEntries(given), ...more.inputs },
      env: {
        ...this.service.env(this.id, this.#refs),
        ...this.#event,
        GITHUB_JOB: name,
        GITHUB_RUN_ATTEMPT: String(this.attempt),
        ...more.env,
      },
    });
    const values = Object.entries(outputs).map(([key, value]) => [
      key,
      evaluate(value, { steps: { [step.id]: result } }),
    ]);
    this.needs[name] = { outputs: Object.fromEntries(values) };
    return result;
  }

  /** Runs every combination of a job's matrix, or those given. */
  all(name, rows = this.matrix(name), more = () => ({})) {
    return Promise.all(rows.map((row) => this.job(name, row, more(row))));
  }
}

/** The only expressions that the docs use: a path, perhaps inside fromJSON. */
function evaluate(value, context) {
  const [, json, path] = /^\$\{\{ (fromJSON\()?([\w.]+)\)? \}\}$/.exec(value) ?? [];
  if (!path) return value;
  const found = path.split('.').reduce((object, key) => object[key], context);
  return json ? JSON.parse(found) : found;
}
