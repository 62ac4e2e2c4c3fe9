// Times commands in turn, so that a slow moment of the machine falls on all of them.
import { spawnSync } from 'node:child_process';

/** The median wall time in seconds of each command, after one round to warm up. Its `prepare` is not timed. */
export function race(commands, rounds) {
  const samples = Object.fromEntries(Object.keys(commands).map((name) => [name, []]));
  for (let round = 0; round <= rounds; round++) {
    for (const [name, command] of Object.entries(commands)) {
      command.prepare?.();
      const started = performance.now();
      run(command);
      if (round > 0) samples[name].push((performance.now() - started) / 1000);
    }
  }
  const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];
  return Object.fromEntries(Object.entries(samples).map(([name, values]) => [name, median(values)]));
}

export function peakMegabytes(command) {
  return usage(command).memory;
}

/** This runs a command once, and gives its CPU time in seconds, with its children's, and its peak memory in MB. */
export function usage(command) {
  const { stdout, stderr } = run({ ...command, argv: ['/usr/bin/time', '-f', '%U %S %M', ...command.argv] });
  const [user, system, kibibytes] = stderr.trim().split('\n').at(-1).split(' ').map(Number);
  return { cpu: user + system, memory: (kibibytes * 1024) / 1e6, output: stdout + stderr };
}

/** A run with the wrong verdict has measured nothing. */
export function run({ argv, env, cwd, status = 0 }) {
  const result = spawnSync(argv[0], argv.slice(1), { env, cwd, encoding: 'utf8', maxBuffer: Infinity });
  if (result.status !== status)
    throw new Error(
      `${argv[0]} exited with ${result.status}\n${(result.stdout + result.stderr).slice(-4000)}`,
    );
  return result;
}

export function printRow(label, value, limit, detail) {
  const verdict = limit === undefined ? '' : `${value <= limit ? 'meets' : 'MISSES'} ${limit}`;
  console.log(
    `${label.padEnd(58)} ${value.toFixed(3).padStart(7)}  ${verdict.padEnd(12)} ${detail ?? ''}`.trimEnd(),
  );
}
