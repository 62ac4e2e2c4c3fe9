import { harnessed } from '../harness.js';

export const agreement = harnessed(() => Promise.reject(new Error('not written')));
