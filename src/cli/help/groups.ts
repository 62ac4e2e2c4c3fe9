// The groups of options, for help and the reference.
import type { OptionGroup } from '../../config/option-types.js';
import type { OptionSet } from '../../config/options.js';

/** In the order in which they are listed. */
export const OPTION_GROUPS: Record<OptionGroup, string> = {
  configuration: 'Configuration',
  selection: 'Choosing tests',
  running: 'Running tests',
  environment: 'Programs and environment',
  verdict: 'Passing and failing',
  reports: 'Logs and reports',
  sharding: 'Sharding',
  replay: 'Replaying a failure',
  formats: 'Other formats',
  action: 'Inputs of the action only',
};

export function optionsIn(group: string, options: OptionSet): OptionSet {
  return new Map([...options].filter(([, option]) => option.group === group));
}
