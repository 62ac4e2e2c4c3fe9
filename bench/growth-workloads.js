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

export const WORKLOADS = [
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
