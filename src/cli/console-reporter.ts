// Picks the form in which the CLI prints results.
import type { Reporter } from '../results/reporter.js';
import type { InteractiveSettings } from './interactive/index.js';
import { LogReporter } from './log-reporter.js';
import { isInteractive } from './terminal.js';

export async function consoleReporter(settings: InteractiveSettings): Promise<Reporter> {
  return isInteractive()
    ? new (await import('./interactive/index.js')).InteractiveReporter(settings)
    : new LogReporter(settings.quiet);
}
