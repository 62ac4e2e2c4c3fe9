// The action's entry point.
import { main } from './dispatch.js';

void main();
