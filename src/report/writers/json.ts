// The results as they are.
import { textWriter } from '../writer.js';

export const write = textWriter((results) => `${JSON.stringify(results, null, 2)}\n`);
