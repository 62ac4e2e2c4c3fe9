// The fakes and servers of each test, by the names that `calls` takes.
import type { TestContext } from '../../runtime/context.js';
import { TestError } from '../../util/errors.js';

export interface StandIn {
  kind: 'fake' | 'server';
  /** Returns a line for each, the oldest first, and warns if some may be missing. */
  calls: () => Promise<Buffer>;
}

const standIns = new WeakMap<TestContext, Map<string, StandIn>>();

export function addStandIn(test: TestContext, name: string, standIn: StandIn): void {
  const known = standIns.get(test) ?? new Map<string, StandIn>();
  const { kind } = known.get(name) ?? standIn;
  if (kind !== standIn.kind)
    throw new TestError('usage', `a ${kind} is already called ${name}, so calls could not tell them apart`);
  standIns.set(test, known.set(name, standIn));
}

export function callsOf(test: TestContext, name: string): Promise<Buffer> {
  const known = standIns.get(test);
  const standIn = known?.get(name);
  if (!standIn) throw unknownStandIn(name, known?.keys() ?? []);
  return standIn.calls();
}

export function unknownStandIn(name: string, known: Iterable<string>): TestError {
  const names = [...known].join(', ');
  const hint = name.includes('://')
    ? "give the name of the server's variable, without $"
    : names
      ? `the names so far are: ${names}`
      : `make one first, with: fake ${name}`;
  return new TestError('usage', `no fake or server is called ${name}`, {
    fields: { argument: name },
    hints: [hint],
  });
}
