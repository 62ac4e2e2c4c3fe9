// The system that txtest runs on.

export const WINDOWS = process.platform === 'win32';
