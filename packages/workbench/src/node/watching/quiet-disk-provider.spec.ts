import '@theia/core/shared/reflect-metadata';
import { FileUri } from '@theia/core/lib/common/file-uri';
import { FileSystemWatcherServiceDispatcher } from '@theia/filesystem/lib/node/filesystem-watcher-dispatcher';
import { FileSystemWatcherServerClient } from '@theia/filesystem/lib/node/filesystem-watcher-client';
// The provider uses Theia's constant enums, which only the TypeScript compiler can resolve.
import { QuietDiskProvider } from '@ecb/workbench/lib/node/watching/quiet-disk-provider';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { scratchHome } from '../../../../../test/support/scratch-git';
import { DeepWatcherService } from './deep-watcher-service';

/** The options with which Theia watches the user's storage, a single file, and a tree that the user browses. */
const STORAGE = { recursive: true, excludes: [] };
const FILE = { recursive: false, excludes: ['**/theia_upload_*'] };
const TREE = { recursive: true, excludes: ['**/theia_upload_*'] };
const WRITTEN = ['state/a.json', 'unsaved/shop/b.jsonl', 'settings.json'];

/** Starts the watches with `config` as the configuration folder, writes files in `folder`, and checks which of them are reported. */
async function check(watches, folder, expected) {
    const home = scratchHome();
    const write = (names, text) => home.write(Object.fromEntries(names.map(name => [`${folder}/${name}`, text])));
    home.write({ 'config/settings.json': 'old' });
    write(WRITTEN, 'old');
    const [service, dispatcher] = [new DeepWatcherService(), new FileSystemWatcherServiceDispatcher()];
    service.setClient(dispatcher);
    const provider = Object.assign(new QuietDiskProvider(), {
        watcher: Object.assign(new FileSystemWatcherServerClient(), { watcherService: service, watcherDispatcher: dispatcher }),
        environment: { getConfigDirUri: async () => FileUri.create(home.at('config')).toString() }
    });
    provider.init();
    await new Promise(setImmediate);
    const reported = new Set();
    provider.onDidChangeFile(changes =>
        changes.forEach(({ resource }) => reported.add(path.relative(home.at(folder), FileUri.fsPath(resource))))
    );
    for (const [name, options] of watches) {
        provider.watch(FileUri.create(home.at(name)), options);
        await Promise.all([...service.watchers.values()].map(watcher => watcher.whenStarted));
    }
    onTestFinished(() => Promise.all([...service.watchers.values()].map(watcher => watcher._dispose())));
    write(WRITTEN, 'new');
    // The file that is written last is always reported, and changes arrive in order.
    await expect.poll(() => [...reported].sort(), { timeout: 20_000 }).toEqual(expected.toSorted());
}

test.each([
    ['config', STORAGE],
    ['config/settings.json', FILE]
])("Theia's own watch of %s reports settings, but no stored state and no journal", (name, options) =>
    check([[name, options]], 'config', ['settings.json'])
);

test.each(['shop', 'config/shop', 'config'])('all changes are reported in the browsed tree %s', folder =>
    check(
        [
            ['config', STORAGE],
            [folder, TREE]
        ],
        folder,
        WRITTEN
    )
);

test('all changes are reported in a browsed tree around the configuration folder', () =>
    check(
        [
            ['config', STORAGE],
            ['', TREE]
        ],
        'config',
        WRITTEN
    ));
