import { PARSER_SECONDS } from '@ecb/index/lib/parsing/worker-pool';
import { childProcess, inThisThread, Supervisor, thread, Workers } from '@ecb/workers';
import { existsSync } from 'node:fs';
import * as path from 'node:path';
import type { indexerMethods } from './indexing/indexer';
import type { parserMethods } from './outline/parser';
import type { searcherMethods } from './search/searcher';
import type { LookupMethods } from './symbols/lookups';

/** Where the engine's work runs. The functions create a worker of the engine's own. */
export interface EngineWorkers {
    isCommand: boolean;
    parser: Workers<typeof parserMethods>;
    searcher: Workers<typeof searcherMethods>;
    indexer: (onStart: () => void) => Workers<typeof indexerMethods>;
    lookups: (onStart: () => void) => Workers<LookupMethods>;
}

/** All engines share one parser, so that a page that is loaded again finds it warmed up. */
const parser = new Supervisor<typeof parserMethods>({
    name: 'the parser',
    launch: thread(scriptOf('outline', 'parser-worker')),
    size: 1,
    seconds: PARSER_SECONDS
});

/** Nothing that can take long or crash runs in the engine's own thread. Whatever uses SQLite gets a process. */
export function separateWorkers(): EngineWorkers {
    const [search, index, lookup] = [
        scriptOf('search', 'search-worker'),
        scriptOf('indexing', 'index-process'),
        scriptOf('symbols', 'lookup-process')
    ];
    return {
        isCommand: false,
        parser,
        // A cancelled search ends between two files. One that has not ended after a second is stuck in a parser or a regexp.
        searcher: new Supervisor<typeof searcherMethods>({
            name: 'the thread that searches',
            launch: thread(search),
            seconds: 600,
            cancelSeconds: 1
        }),
        // An update goes on from its last commit, so it can simply be killed.
        indexer: onStart =>
            new Supervisor<typeof indexerMethods>({
                name: 'the indexing process',
                launch: childProcess(index),
                seconds: 1800,
                cancelSeconds: 0,
                onStart
            }),
        lookups: onStart =>
            new Supervisor<LookupMethods>({
                name: 'the process that looks names up',
                launch: childProcess(lookup),
                seconds: 2 * PARSER_SECONDS,
                onStart
            })
    };
}

export function commandWorkers(): EngineWorkers {
    return {
        isCommand: true,
        parser: inThisThread(async () => (await import('./outline/parser.js')).parserMethods),
        searcher: inThisThread(async () => (await import('./search/searcher.js')).searcherMethods),
        indexer: onStart => inThisThread(async () => (await import('./indexing/indexer.js')).indexerMethods, onStart),
        lookups: onStart => inThisThread(async () => (await import('./symbols/lookups.js')).lookupMethods(), onStart)
    };
}

/** An application bundles the scripts beside its own code. In the package, each lies in its folder. */
function scriptOf(folder: string, name: string): string {
    const inPackage = path.join(__dirname, folder, `${name}.js`);
    return existsSync(inPackage) ? inPackage : path.join(__dirname, `${name}.js`);
}
