// Finds the files that `txtest merge` reads, and keeps its reports from replacing one of them.
import fs from 'node:fs';
import path from 'node:path';
import type { Options } from '../config/project.js';
import { fileIdentity, occupantOf } from '../results/output-file.js';
import { REPORT_NAMES } from '../results/reports.js';
import { Gatherer } from '../sharding/gather.js';
import { SetupError } from '../util/errors.js';
import { statFile } from '../util/files.js';

/** Reads every input. It throws if a report would replace one, or what was probably meant as one. */
export function gatherInputs(options: Options): Gatherer {
  const outputs = REPORT_NAMES.flatMap((name) => {
    const file = options[name];
    return file ? { name, file, identity: fileIdentity(file) } : [];
  });
  const baseline = options.baseline && fileIdentity(options.baseline);
  const gatherer = new Gatherer();
  const files = new Map(options.paths.flatMap(jsonFiles).map((file) => [path.resolve(file), file]));
  for (const file of files.values()) {
    const identity = fileIdentity(file);
    if (identity === baseline && !options.paths.includes(file)) continue;
    if (!outputs.some((output) => output.identity === identity)) gatherer.add(file, file);
    else if (holdsRunResults(file)) throw new SetupError(`merge: ${file} is both an input and an output`);
  }

  // In `merge --junit results/*.json` the flag takes the first input, which is then not among the others.
  for (const { name, file, identity } of outputs) {
    if (!options.given?.(name).length || identity === baseline || !holdsRunResults(file)) continue;
    if (name === 'json' && isUnrelatedRun(file, gatherer)) continue;
    throw new SetupError(
      `${name}: "${file}" is left alone, because it has a run's results, which a merge takes as input; ` +
        'name another file, or remove this one',
    );
  }
  return gatherer;
}

/** Says whether a file has the results, even cut short, of a run and not of a merge. */
export function holdsRunResults(file: string): boolean {
  if (occupantOf(file, 'report') !== 'own') return false;
  const text = fs.readFileSync(file, 'latin1');
  // In a string the quotes would be escaped, so this is the field that only a merge writes.
  return /^[^{\w<]*\{/.test(text.slice(0, 8)) && !/"shards":\s*\[/.test(text);
}

/** A run with neither a name nor a shard is no leg of a run in shards. */
function isUnrelatedRun(file: string, inputs: Gatherer): boolean {
  const other = new Gatherer();
  other.add(file, file);
  return (
    other.parts.some(({ results }) => !results.shard && results.name === undefined) &&
    inputs.parts.every(({ results }) => results.shard)
  );
}

function jsonFiles(given: string): string[] {
  if (!statFile(given)?.isDirectory()) return [given];
  const names = fs.readdirSync(given, { recursive: true, encoding: 'utf8' });
  return names
    .filter((name) => name.endsWith('.json'))
    .sort()
    .map((name) => path.join(given, name));
}
