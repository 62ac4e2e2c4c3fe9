import { harnessed } from '../harness.js';

export const txtartesting = harnessed(() => Promise.reject(new Error('not written')));
