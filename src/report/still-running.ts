// Names the tests that take long, in a log that has no live line and would otherwise be silent about them.
import type { Reporter } from '../results/reporter.js';
import { oneLine, plural } from '../util/text.js';

const MINUTE_MS = 60_000;

/** Gives `print` a line for each test after each minute that it has run. */
export function stillRunningReporter(print: (line: string) => void): Reporter {
  const timers = new Map<string, NodeJS.Timeout>();
  return {
    onEvent(event) {
      if (event.type === 'test-started') {
        let minutes = 0;
        const remind = (): void =>
          print(`# ${oneLine(event.id)} is still running after ${plural(++minutes, 'minute')}`);
        timers.set(event.id, setInterval(remind, MINUTE_MS).unref());
      } else if (event.type === 'test-finished') {
        clearInterval(timers.get(event.id));
        timers.delete(event.id);
      }
    },
  };
}
