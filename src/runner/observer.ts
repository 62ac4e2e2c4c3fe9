// What a front end may follow beyond the events, for a person who is debugging.
import type { LiveLog } from '../results/live.js';
import type { Place } from '../runtime/context-parts.js';

/** Unlike a bundle's snapshot, this has the real variables, so it never passes through events. */
export interface FailurePlace extends Place {
  /** It stays until the reporters have ended. */
  workDir: string;
}

export interface Observer {
  /** It is asked at the start of each execution, and gives the log that is to show it, if any. */
  liveLog?(test: { id: string }): LiveLog | undefined;
  /** It is told of each test that fails, and returns whether it needs the work directory. */
  onFailure?(id: string, place: FailurePlace | undefined): boolean;
}
