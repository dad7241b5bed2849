import { expect } from '@playwright/test';

/** Like `expect.poll`, whose pauses grow to a second. Use this for what takes a known while, such as a delayed write. */
export const pollOften = read => expect.poll(read, { intervals: [30] });
