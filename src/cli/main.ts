// The CLI's entry point.
import { runProcess } from '../suite/interrupt.js';
import { main } from './dispatch.js';

void runProcess(() => main(process.argv.slice(2)));
