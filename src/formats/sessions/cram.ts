import { harnessed } from '../harness.js';

export const cram = harnessed(() => Promise.reject(new Error('not written')));
