// Installs the programs and trees that Debian 12 does not have, into the cache of trees.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import { fail, say } from '../../../scripts/lib/run.mjs';
import { findProgram } from '../../../scripts/lib/system-programs.mjs';
import { CACHE } from '../debian-trees.mjs';

/** The folder of an npm package. */
export function npmPackage(name, version) {
    const prefix = path.join(CACHE, `.${name}`);
    const folder = path.join(prefix, 'node_modules', name);
    if (!existsSync(folder)) {
        say(`Fetching ${name}...`);
        mkdirSync(prefix, { recursive: true });
        execFileSync('npm', ['install', '--prefix', prefix, '--ignore-scripts', `${name}@${version}`], { stdio: 'ignore' });
    }
    return folder;
}

/** The folder that has the programs `go` and `gopls`. */
export function goPrograms() {
    const [onPath, prefix] = [findProgram({ names: ['gopls'] }), path.join(CACHE, '.go')];
    if (!onPath && !existsSync(prefix)) {
        if (!findProgram({ names: ['micromamba'] })) {
            fail('This needs gopls and go on the path, or micromamba to install them from conda-forge.');
        }
        say('Fetching gopls...');
        execFileSync('micromamba', ['create', '-y', '-p', prefix, '-c', 'conda-forge', 'gopls', 'go-nocgo'], { stdio: 'ignore' });
    }
    return onPath ? path.dirname(onPath) : path.join(prefix, 'bin');
}
