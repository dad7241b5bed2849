import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

// `npm install NAME` sorts an application's dependencies by the alphabet, which would load this package too early.
test.each(['browser', 'electron'])('the %s application loads the compile window right after the layout', application => {
    const names = Object.keys(JSON.parse(readFileSync(`applications/${application}/package.json`, 'utf8')).dependencies);
    expect(names[names.indexOf('@ecb/layout') + 1]).toBe('@ecb/compile');
});
