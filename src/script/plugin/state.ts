// What plugins get in place of txtest's own objects: the members of api.ts, and nothing else.
import { asBytes, toText } from '../../util/bytes.js';
import { CheckFailure, TestError } from '../../util/errors.js';
import { expand } from '../../util/expand.js';
import type { ScriptState } from '../command.js';
import { execute } from '../commands/exec.js';
import { readFileOrStream } from '../commands/operands.js';
import { literalWord } from '../syntax/words.js';
import type * as api from './api.js';
import { PluginJobs } from './jobs.js';

/** The two sides of one test's state. */
export interface PluginSession {
  state: api.State;
  script: ScriptState;
  /** Calls of `state.run` that have not ended. */
  unfinishedRuns: number;
  jobs: PluginJobs;
}

const sessions = new WeakMap<ScriptState | api.State, PluginSession>();

/** A test has one, so that what a `setup` hook leaves on the state is there for commands. */
export function sessionOf(script: ScriptState): PluginSession {
  const known = sessions.get(script);
  if (known) return known;
  const { test, streams } = script;
  const state: api.State = {
    name: test.name,
    file: test.file,
    workDir: test.workDir,
    get dir() {
      return test.dir;
    },
    env: {
      get: test.env.get,
      set: (name, value) => test.env.set(name, value),
      entries: () => test.env.entries().map(([name, value]) => [name, value]),
    },
    values: new Map(),
    get signal() {
      return test.signal;
    },
    get stdout() {
      test.updates.soundness.noteRead(streams.stdout);
      return streams.stdout;
    },
    get stderr() {
      test.updates.soundness.noteRead(streams.stderr);
      return streams.stderr;
    },
    get status() {
      return streams.exit?.code;
    },
    path: (name) => script.path(name),
    chdir: (name) => test.chdir(name),
    expand: (text, literal) => expand(text, test.env.get, literal),
    read: async (name) => toText(await readFileOrStream(script, name)),
    print: (stdout, stderr) => script.print(asBytes(stdout), asBytes(stderr)),
    note: (text) => test.log.note(text),
    async run(...words) {
      session.unfinishedRuns++;
      try {
        await script.runLine(words.map(literalWord));
      } finally {
        session.unfinishedRuns--;
      }
    },
    start: (...argv) => session.jobs.add(execute(script, argv, false)),
    fail(message) {
      throw new CheckFailure({ code: 'check-failed', message });
    },
    skip: (reason) => test.skip(reason),
    defer: (action) => test.defer(action),
  };
  const session = { state, script, unfinishedRuns: 0, jobs: new PluginJobs(test) };
  sessions.set(script, session).set(state, session);
  return session;
}

/** For a built-in word that a plugin calls. A plugin may hand on an object that inherits from the state. */
export function scriptOf(state: api.State): ScriptState {
  for (let object: unknown = state; object; object = Object.getPrototypeOf(object)) {
    const session = sessions.get(object as api.State);
    if (session) return session.script;
  }
  throw new TestError('plugin-error', 'a built-in command or condition needs the state that txtest gave');
}
