// Real source trees, unpacked from Debian's packages into a cache. Nothing is installed, and none of their code runs.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { say } from '../../scripts/lib/run.mjs';

export const CACHE = path.join(process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache'), 'ecb-trees');
const APT_FOLDER = path.join(CACHE, '.apt');

/** The folder of a package's files. `src:NAME` is a source package. */
export function debianTree(name) {
    const folder = path.join(CACHE, name.replace(':', '-'));
    if (!existsSync(folder)) {
        say(`Fetching ${name}...`);
        mkdirSync(CACHE, { recursive: true });
        const work = mkdtempSync(path.join(CACHE, '.fetch-'));
        try {
            renameSync(name.startsWith('src:') ? unpackSource(name.slice(4), work) : unpackBinary(name, work), folder);
        } finally {
            rmSync(work, { recursive: true, force: true });
        }
    }
    return folder;
}

function unpackBinary(name, work) {
    const tree = path.join(work, 'tree');
    apt(work, 'download', name);
    runIn(work, 'dpkg-deb', '-x', filesIn(work, /\.deb$/)[0], tree);
    // Packages such as linux-source hold one archive.
    for (const archive of filesIn(tree, /^usr\/(src\/linux[^/]*\.tar\.xz|lib\/jvm\/openjdk[^/]*\/(lib\/)?src\.zip)$/)) {
        runIn(tree, ...(archive.endsWith('.zip') ? ['unzip', '-q'] : ['tar', '-xf']), archive);
        rmSync(archive);
    }
    for (const compressed of filesIn(tree, /\.el\.gz$/)) {
        runIn(tree, 'gunzip', compressed);
    }
    return tree;
}

function unpackSource(name, work) {
    const tree = path.join(work, 'tree');
    apt(work, 'source', '--download-only', '--tar-only', name);
    const [archive] = filesIn(work, /\.orig\.tar\.\w+$/);
    mkdirSync(tree);
    runIn(tree, 'tar', '--strip-components=1', '--no-same-owner', '-xf', archive);
    return tree;
}

let aptOptions;

/** Uses the machine's Debian mirrors with package lists of its own, which needs no root and also finds source packages. */
function apt(folder, ...args) {
    if (!aptOptions) {
        const format = '$(REPO_URI) $(RELEASE) $(COMPONENT)';
        const mirrors = runIn(folder, 'apt-get', 'indextargets', '--format', format, 'Origin: Debian', 'Identifier: Packages');
        if (!mirrors.trim()) {
            throw new Error('apt knows no Debian mirror. Run apt-get update on a Debian 12 machine.');
        }
        const entries = [...new Set(mirrors.trim().split('\n'))].flatMap(mirror => [`deb ${mirror}\n`, `deb-src ${mirror}\n`]);
        mkdirSync(path.join(APT_FOLDER, 'lists', 'partial'), { recursive: true });
        writeFileSync(path.join(APT_FOLDER, 'sources.list'), entries.join(''));
        aptOptions = [
            `Dir::Etc::SourceList=${APT_FOLDER}/sources.list`,
            'Dir::Etc::SourceParts=/dev/null',
            `Dir::State::Lists=${APT_FOLDER}/lists`,
            `Dir::Cache=${APT_FOLDER}`
        ].flatMap(option => ['-o', option]);
        runIn(folder, 'apt-get', ...aptOptions, 'update');
    }
    runIn(folder, 'apt-get', ...aptOptions, ...args);
}

function runIn(cwd, program, ...args) {
    return execFileSync(program, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });
}

/** The regular files whose path below the folder matches, in a fixed order. */
export function filesIn(folder, pattern) {
    return readdirSync(folder, { recursive: true, withFileTypes: true })
        .filter(entry => entry.isFile())
        .map(entry => path.join(entry.parentPath, entry.name))
        .filter(file => pattern.test(path.relative(folder, file)))
        .sort();
}
