// The command line for a Windows batch file. test/windows gives such lines to cmd.exe, but not in every run.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { batchCommandLine } from '../../build/process/batch.js';

test('no argument acts as an operator or a variable, or ends its own quotes', () => {
  for (const [word, written] of [
    ['C:\\plain.txt', 'C:\\plain.txt'],
    ['', '""'],
    ['a&b|c>d', '"a&b|c>d"'],
    ['"&x', '"""&x"'],
    ['a\\"b', '"a\\\\""b"'],
    ['folder\\', '"folder\\\\"'],
    ['%PATH%', '"%%cd:~,%PATH%%cd:~,%"'],
  ]) {
    assert.equal(batchCommandLine('a.cmd', [word]).at(-1), `""a.cmd" ${written}"`);
  }
});

test('what cmd.exe would cut short is refused', () => {
  assert.throws(() => batchCommandLine('a.cmd', ['a\nb']), { code: 'ENOTSUP' });
  assert.throws(() => batchCommandLine('a.cmd', ['x'.repeat(8191)]), { code: 'E2BIG' });
});
