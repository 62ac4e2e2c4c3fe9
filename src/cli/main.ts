// The CLI's entry point.
import { main } from './dispatch.js';

// Should Node run out of things to wait for before there is a verdict, that is no pass.
process.exitCode = 1;
void main(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
});
