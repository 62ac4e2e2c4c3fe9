// The action's main job: run the tests and report them.
import { watchSignals } from '../suite/interrupt.js';
import { runSuite } from '../suite/run.js';
import { selectTests, takeShard } from '../suite/select.js';
import type { Inputs } from './inputs.js';
import { publish, reportFiles } from './publish.js';
import { annotate, stepObserver } from './step-log.js';
import { workspace } from './workflow.js';

/** Resolves to whether the step passes. */
export async function runTests(inputs: Inputs): Promise<boolean> {
  const files = reportFiles(inputs);
  const suite = await selectTests(inputs, { workspace: workspace() });
  const tests = inputs.shard ? takeShard(suite, inputs.shard) : suite;
  const interrupt = watchSignals();
  return runSuite({ ...inputs, ...files }, tests, stepObserver, interrupt, (run) => {
    annotate(run.results);
    return publish(inputs, files, run, interrupt);
  });
}
