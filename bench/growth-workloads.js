// The workloads whose cost must follow their size. Each is large enough that a quadratic cost would outweigh the start.

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** With a comment each, so that the file is large for its number of cases. */
const jqCases = (n) => times(n, (i) => `# ${'case '.repeat(20)}\n. + 1\n${i}\n-1\n\n`).join('');

function listed(folder, n, config) {
  for (let i = 0; i < n; i++) folder.write(`t/${i}.txtar`, 'stop\n');
  folder.write('txtest.yaml', JSON.stringify(config));
  return { args: ['list'], says: `t/${n - 1}.txtar` };
}

/** Stored results of n cases of one file, from the given line on. */
function results(n, variant, firstLine = 1) {
  const tests = times(n, (i) => {
    const label = [variant, `line ${firstLine + i}`].filter(Boolean).join(', ');
    return { id: `a.test (${label})`, file: 'a.test', label, status: 'passed', durationMs: 1 };
  });
  return JSON.stringify({ version: 1, tests });
}

/** Stored results of n failed tests. `wordsOf` gives the old and the new word of each line that test i changes. */
function failures(n, wordsOf) {
  const tests = times(n, (i) => {
    const file = `t/${i}.txtar`;
    const hunks = wordsOf(i).map(([old, fresh], at) => ({
      line: 4 + 10 * at,
      removed: [`row ${i} was ${old} today\n`],
      added: [`row ${i} was ${fresh} today\n`],
      before: ['-- want --\n'],
      after: [],
    }));
    return {
      id: file,
      file,
      status: 'failed',
      durationMs: 1,
      failures: [{ line: 2, code: 'mismatch', message: 'stdout and want differ', updatable: true }],
      change: { id: '', status: 'proposed', files: [{ file, kind: 'changed', digest: '0', hunks }] },
    };
  });
  return JSON.stringify({ version: 1, tests });
}

const COMMON = ['deleted', 'removed'];
const distinct = (i) => [`old${i}`, `new${i}`];

/** A merge runs no test, so grouping and printing the groups are most of its work. */
function grouping(label, wordsOf, changesIn) {
  return {
    label: `grouping 1,000 failures, ${label}`,
    size: 1000,
    prepare(folder, n) {
      folder.write('r.json', failures(n, wordsOf));
      return { args: ['merge', '--quiet', 'r.json'], status: 1, says: `${changesIn(n)} in ${n} tests` };
    },
  };
}

export const WORKLOADS = [
  grouping(
    'one change',
    () => [COMMON],
    () => '1 change',
  ),
  grouping(
    'all distinct',
    (i) => [distinct(i)],
    (n) => `${n} changes`,
  ),
  // Two have the common change alone, so that it is a group which each of the others includes.
  grouping(
    'common and own',
    (i) => (i < 2 ? [COMMON] : [COMMON, distinct(i)]),
    (n) => `${n - 1} changes`,
  ),
  ...[[], ['--patch', 'r.patch']].map((flags) => ({
    label: `300 changed cases${flags.length > 0 ? ', with --patch' : ''}`,
    size: 300,
    prepare(folder, n) {
      folder.write('a.test', jqCases(n));
      const args = ['--command', "sh -c 'echo 7'", '--json', 'r.json', ...flags, 'a.test'];
      return { args, status: 1, says: `1 change in ${n} tests`, reports: ['r.json', ...flags.slice(1)] };
    },
  })),
  {
    label: '1,000 repetitions that all differ',
    size: 1000,
    prepare(folder, n) {
      folder.write('a.txtar', "exec sh -c 'echo $$'\ncmp stdout want\n-- want --\n0\n");
      const args = ['--repeat', String(n), '--continue', '--json', 'r.json', 'a.txtar'];
      return { args, status: 1, says: `${n} of ${n} failed`, reports: ['r.json'] };
    },
  },
  {
    label: '300 failed cases',
    size: 300,
    prepare(folder, n) {
      folder.write('a.test', jqCases(n));
      const reports = { json: 'r.json', html: 'r.html', junit: 'r.xml', bundle: 'r.tar.gz' };
      const flags = Object.entries(reports).flatMap(([name, file]) => [`--${name}`, file]);
      const args = ['--command', 'true', ...flags, 'a.test'];
      return { args, status: 1, says: `${n} failed`, reports: Object.values(reports) };
    },
  },
  {
    label: 'check of 300 cases',
    size: 300,
    prepare(folder, n) {
      folder.write('a.test', jqCases(n));
      return { args: ['check', 'a.test'], says: '0 errors' };
    },
  },
  {
    label: '1,000 tests, 200 in quarantine',
    size: 1000,
    prepare: (folder, n) => listed(folder, n, { quarantine: times(n / 5, (i) => `t/${i}.txtar`) }),
  },
  {
    label: '1,000 tests, 200 excluded',
    size: 1000,
    prepare: (folder, n) => listed(folder, n, { paths: ['t', ...times(n / 5, (i) => `!t/${i}.txtar`)] }),
  },
  {
    label: 'baseline of 1,000 relabelled cases',
    size: 1000,
    prepare(folder, n) {
      folder.write('before.json', results(n));
      folder.write('now.json', results(n, 'fast', 2));
      return { args: ['merge', '--baseline', 'before.json', 'now.json'], says: '1 added' };
    },
  },
  {
    label: 'calls after each of 150 calls',
    size: 150,
    prepare(folder, n) {
      folder.write(
        'a.txtar',
        `fake tool\n${times(n, (i) => `exec tool ${i}\ncalls tool\n`).join('')}stdout tool\n`,
      );
      return { args: ['--timeout', '10m', 'a.txtar'], says: '1 passed' };
    },
  },
];
