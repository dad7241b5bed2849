import fc from 'fast-check';
import { expect, test } from 'vitest';
import { composeReport } from './problem-report';
import { RecentLines } from './recent-lines';

const report = (settings, errors = []) =>
    composeReport({ versions: {}, plugins: [], settings: { User: settings }, logs: { Errors: errors } });

test.each([
    [{ 'some.apiKey': 'hunter2' }],
    [{ 'plugin.accessToken': 'hunter2' }],
    [{ servers: [{ url: 'x', headers: { Authorization: 'hunter2' } }] }],
    [{ 'terminal.integrated.env.linux': { A: 'hunter2' } }],
    [{ 'http.proxy': 'http://me:hunter2@proxy:8080' }],
    [{ link: 'http://localhost:3000/?token=hunter2&x' }]
])('a secret is left out of %j', settings => {
    expect(report(settings)).toContain('(hidden)');
    expect(report(settings)).not.toContain('hunter2');
});

test('other settings stay', () => {
    const settings = { 'editor.maxTokenizationLineLength': 5, 'ecb.directories.sourcePaths': ['ssh://me@host:22/src'] };
    expect(report(settings)).toContain(JSON.stringify(settings, undefined, 2));
});

test('no error can close its own fence', () => {
    fc.assert(
        fc.property(fc.string({ unit: fc.constantFrom('`', '```', '\n', 'a') }), error => {
            const [, fence] = /## Errors\n\n(`+)\n/.exec(report({}, [`x${error}`]));
            expect(error).not.toContain(fence);
        })
    );
});

test('the last lines are kept, and a long one is cut between words', () => {
    const lines = new RecentLines();
    Array.from({ length: 30 }, (_, index) => lines.add(`${index} ${'x '.repeat(995)}a-long-secret-word`));
    expect(lines.all).toHaveLength(20);
    expect(lines.all[0]).toMatch(/Z 10 (x )+…$/);
});
