// The CLI's entry point.
import { main } from './dispatch.js';

void main(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
});
