import { expect as base } from '@playwright/test';

/** Playwright's own pauses between two looks grow to a second, so a test would go on long after its condition has come true. */
const poll = (read, options = {}) =>
    base.poll(read, { intervals: [20, 50, 100], ...(typeof options === 'string' ? { message: options } : options) });

export const expect = new Proxy(base, { get: (target, name) => (name === 'poll' ? poll : target[name]) });
