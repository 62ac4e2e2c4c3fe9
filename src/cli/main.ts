// The CLI's entry point.
import { runProcess } from '../runner/signals.js';
import { main } from './dispatch.js';

void runProcess(() => main(process.argv.slice(2)));
