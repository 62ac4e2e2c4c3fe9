// Preloaded into the action with --import, so that its clients pause between tries for a hundredth of the time.
const { setTimeout } = globalThis;
/** A pause only resolves a promise, with a function that the engine made. A time limit has code of its own. */
const isPause = (callback) => String(callback).includes('[native code]') && callback.name === '';
globalThis.setTimeout = (callback, ms, ...args) =>
  setTimeout(callback, isPause(callback) ? ms / 100 : ms, ...args);
