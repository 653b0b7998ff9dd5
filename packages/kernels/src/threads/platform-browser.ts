import type { Platform } from './protocol.js';

/** Browsers share memory between threads only under special headers, so all work stays on the caller's. */
export const platform: Platform = { threadLimit: () => 1, threadsFor: () => 1 };
