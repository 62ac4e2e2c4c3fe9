// Preloaded into txtest with --import, so that a timer of a minute fires after 50 ms.
const { setInterval } = globalThis;
globalThis.setInterval = (callback, ms) => setInterval(callback, ms === 60_000 ? 50 : ms);
