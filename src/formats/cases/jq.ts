import { harnessed } from '../harness.js';

export const jq = harnessed(() => Promise.reject(new Error('not written')));
