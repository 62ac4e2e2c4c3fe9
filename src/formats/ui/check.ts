// What can be found wrong with a UI test without running it.
import { isRustPreset } from '../detectors.js';
import type { Harness } from '../kit/harness.js';
import { parseComments } from './comments.js';
import { planFor } from './plan.js';

export async function checkUi(harness: Harness): Promise<void> {
  const { preset } = harness.options;
  if (isRustPreset(preset)) {
    const { parseRustComments } = await import('./rust/comments.js');
    parseRustComments(harness.lines, preset, (...args) => harness.syntaxError(...args));
    return;
  }
  const { revisions, directives } = parseComments(harness);
  for (const name of revisions.length > 0 ? revisions : [''])
    await planFor(
      harness,
      directives.filter((directive) => directive.revisions?.includes(name) ?? true),
    );
}
