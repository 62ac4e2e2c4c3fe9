// What a project's lit.cfg.py and lit.local.cfg say about a test, and what becomes of it if they cannot be read.
import fs from 'node:fs';
import path from 'node:path';
import { outputBox } from '../../runtime/output.js';
import { toBytes } from '../../util/bytes.js';
import { untilAborted } from '../../util/cancel.js';
import { TestError } from '../../util/errors.js';
import { relativePath } from '../../util/paths.js';
import { messageOf } from '../../util/text.js';
import type { FormatSettings } from '../format.js';
import type { Harness } from '../kit/harness.js';
import { askLit, type LitReply } from './ask-lit.js';
import { addEnvironment } from './environment.js';
import type { FolderAnswer, LoadFailure } from './probe.js';
import { pythonSub } from './python-regex.js';
import type { Substitution } from './substitutions.js';

export type LitConfiguration = Omit<FolderAnswer, 'substitutions' | 'environment'> & {
  substitutions: Substitution[];
};

type Reading = LoadFailure | { answer: FolderAnswer; substitutions: Substitution[]; reply: LitReply };

/** In lit's order. */
const SUITE_FILES = ['lit.site.cfg.py', 'lit.site.cfg', 'lit.cfg.py', 'lit.cfg'];

const readers = new WeakMap<FormatSettings['run'], ConfigurationReader>();

/** Adds the configuration's variables to the test's. Undefined if there is none, or the test is to run without it. */
export async function configure(harness: Harness): Promise<LitConfiguration | undefined> {
  const { test, task, settings, options } = harness;
  const reader = readers.get(settings.run) ?? new ConfigurationReader(settings);
  readers.set(settings.run, reader);
  const folder = path.dirname(task.path);
  const file = reader.suiteFile(folder);
  if (!file) return undefined;

  const forget = test.log.checkpoint({ hasSteps: true });
  harness.step(1, `lit reads ${relativePath(settings.root, file)}`);
  // With grace, since whatever stops this test is about to stop lit.
  const reading = await untilAborted(test.signal, () => reader.read(folder), true);
  test.signal.throwIfAborted();
  if ('answer' in reading) {
    forget();
    const { answer, substitutions, reply } = reading;
    const named = options.env.map(({ name }) => name);
    addEnvironment(test, answer.environment, reply, named);
    return { ...answer, substitutions };
  }

  const cause = reading.cause.replace(settings.root + path.sep, '');
  // A suite may have been set up to run without lit, and must go on doing so.
  if (!reading.lacksInput && options.features.length + options.substitutions.length === 0)
    throw new TestError('invalid-option', `lit's configuration failed to load: ${cause}`, {
      evidence: [outputBox('lit', toBytes(reading.trace))],
    });
  forget();
  const notice = `lit's configuration was not read: ${cause}`;
  settings.run.warn(notice);
  harness.hint(notice);
  return undefined;
}

/** Serves all the tests of one suite and variant. */
class ConfigurationReader {
  readonly #suiteFiles = new Map<string, string | undefined>();
  readonly #readings = new Map<string, Promise<Reading>>();

  constructor(private readonly settings: FormatSettings) {}

  /** The nearest file that makes a folder part of a suite of lit's. */
  suiteFile(folder: string): string | undefined {
    if (!this.#suiteFiles.has(folder)) {
      const parent = path.dirname(folder);
      const own = SUITE_FILES.map((name) => path.join(folder, name)).find((file) => fs.existsSync(file));
      this.#suiteFiles.set(folder, own ?? (parent === folder ? undefined : this.suiteFile(parent)));
    }
    return this.#suiteFiles.get(folder);
  }

  /** The first call asks for the folders of all selected tests. */
  read(folder: string): Promise<Reading> {
    const known = this.#readings.get(folder);
    if (known) return known;
    const folders = new Set([folder, ...this.settings.run.files().map((file) => path.dirname(file))]);
    const question = [...folders].flatMap((each): [string, string][] => {
      const file = this.suiteFile(each);
      return file && !this.#readings.has(each) ? [[each, file]] : [];
    });
    const asked = this.#ask(question);
    for (const [at, [each]] of question.entries())
      this.#readings.set(
        each,
        asked.then((readingAt) => readingAt(at)),
      );
    return this.read(folder);
  }

  async #ask(question: [string, string][]): Promise<(at: number) => Reading> {
    const { run, root } = this.settings;
    const replies: LitReply[] = [];
    const failure = await run
      .runSeparately(async ({ test }) => void replies.push(await askLit(test, root, question)))
      .catch((error: unknown) => ({ message: messageOf(error) }));
    const [reply] = replies;
    if (!reply) return () => unread(failure?.message ?? 'lit gave no answer');
    const lists = reply.substitutions.map(compileAll);
    return (at) => {
      const answer = reply.folders[at] ?? unread('lit gave no answer');
      if ('cause' in answer) return answer;
      const substitutions = lists[answer.substitutions] ?? [];
      return 'cause' in substitutions ? substitutions : { answer, substitutions, reply };
    };
  }
}

/** For what is no mistake in the configuration. */
function unread(cause: string): LoadFailure {
  return { cause, trace: '', lacksInput: true };
}

function compileAll(pairs: [string, string][]): Substitution[] | LoadFailure {
  const list: Substitution[] = [];
  for (const [name, value] of pairs) {
    try {
      list.push({ name, value, replace: pythonSub(name, value) });
    } catch {
      return unread(`txtest does not support the pattern of its substitution \`${name}\``);
    }
  }
  return list;
}
