import { nativeDependenciesPlugin } from '@theia/bundle-plugin';
import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

const require = createRequire(import.meta.url);

/** npm installs each with the binary for its machine. Theia would copy in those of the machine that builds. */
const INSTALLED =
    /^(@parcel\/watcher|@photostructure\/sqlite|@vscode\/ripgrep|@vscode\/windows-ca-certs|keytar|native-keymap|node-pty)$/;
/** Only the bundled copy of `node-pty` would start them. */
const PTY_SCRIPTS = ['worker/conoutSocketWorker', 'conpty_console_list_agent'];
const TRASH_PROGRAMS = ['macos-trash', 'windows-trash.exe'];

const theiaRepairs = () => nativeDependenciesPlugin({ pty: false, ripgrep: false, trash: false, nativeBindings: {} });

export function withoutTheiaNatives(plugins) {
    const { name } = theiaRepairs();
    return plugins.filter(plugin => plugin.name !== name);
}

/** Makes a backend that runs on any platform, and is built without a compiler. */
export function nativeModules() {
    return {
        name: 'ecb-native-modules',
        setup(build) {
            const { entryPoints, outdir } = build.initialOptions;
            PTY_SCRIPTS.forEach(name => delete entryPoints[name]);
            build.onResolve({ filter: INSTALLED }, () => ({ external: true }));
            build.onResolve({ filter: /^drivelist$/ }, () => ({ path: require.resolve('./runtime/drive-list.cjs') }));
            build.onEnd(() => {
                const folder = path.join(path.dirname(require.resolve('trash')), 'lib');
                TRASH_PROGRAMS.forEach(name => cpSync(path.join(folder, name), path.join(outdir, name)));
            });
            theiaRepairs().setup(build);
        }
    };
}
