// The manual of the script commands. snippets.test.js runs its examples, from the reference page.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { MANUAL } from '../../build/script/manual/index.js';
import { BUILT_IN_COMMANDS } from '../../build/script/vocabulary.js';
import { SNIPPETS } from '../support/snippets.js';

test('every command has an example that uses it, and that the docs run', () => {
  assert.deepEqual([...MANUAL.keys()].sort(), [...BUILT_IN_COMMANDS.keys()]);
  for (const [name, { example }] of MANUAL) {
    assert.match(example, new RegExp(`^(?:(?:[!?]|\\[.*?\\]) )*${name}\\b`, 'm'));
    assert.ok(
      SNIPPETS.some(({ language, text }) => language === 'txtar' && text === example),
      `the example of ${name} is on no page`,
    );
  }
});
