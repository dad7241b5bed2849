import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { SourcePool } from './source-pool';
import { WorkerPool } from './worker-pool';

const folder = mkdtempSync(path.join(os.tmpdir(), 'ecb-pool-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** The real worker, after a listener that fails on a file with a certain name. No known source makes a parser do that. */
function workerThat(failure) {
    const script = path.join(folder, 'worker.js');
    writeFileSync(
        script,
        `require('node:worker_threads').parentPort.on('message', message => {
            if (JSON.stringify(message).includes('fatal.md')) { ${failure} }
        });
        require(${JSON.stringify(path.join(__dirname, '../../lib/parsing/source-worker.js'))});`
    );
    return script;
}

test.each([
    ['throw new Error("out of bounds")', 60, 'not parsed, because the parser failed: out of bounds'],
    ['for (;;) {}', 4, 'not parsed within the limit of 60 seconds']
])('after `%s`, only that file fails, and the rest come in order', async (failure, secondsPerJob, reason) => {
    const files = Array.from({ length: 40 }, (_, index) => path.join(folder, index === 4 ? 'fatal.md' : `${index}.md`));
    files.forEach(file => writeFileSync(file, '# Title'));
    const pool = new SourcePool({ script: workerThat(failure), size: 2, secondsPerJob });
    const results = [];
    for await (const result of pool.run(
        { type: 'outline' },
        files.map(file => ({ path: file }))
    )) {
        results.push(result);
    }
    expect(results.flatMap(result => result.problems)).toEqual([{ path: files[4], reason, isSkipped: false }]);
    expect(results.flatMap(result => result.read)).toEqual(files.toSpliced(4, 1));
});

test('a WorkerPool runs a script that answers plain messages, also after its thread has ended while idle', async () => {
    const script = path.join(folder, 'plain.js');
    // The thread ends only once this file says that its last answer has arrived. Before that, it would not be idle.
    const answered = path.join(folder, 'answered');
    writeFileSync(
        script,
        `const { parentPort, threadId } = require('node:worker_threads');
        parentPort.on('message', job => {
            if (job === 'crash') throw new Error('out of bounds');
            parentPort.postMessage({ job, threadId });
            if (job === 'last') setInterval(() => require('node:fs').existsSync(${JSON.stringify(answered)}) && process.exit(), 5);
        });`
    );
    const pool = new WorkerPool({ script, size: 1 });
    expect(await Promise.all(['crash', 'a'].map(job => pool.run(job)))).toEqual([
        'not parsed, because the parser failed: out of bounds',
        { job: 'a', threadId: expect.any(Number) }
    ]);
    const { threadId } = await pool.run('last');
    writeFileSync(answered, '');
    await expect.poll(async () => (await pool.run('b')).threadId).toBeGreaterThan(threadId);
    await pool.end();
});
