import { zipSync } from 'fflate';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { ROOT } from './command';

const CACHE = path.join(ROOT, 'node_modules', '.cache', 'ecb', 'third-party');

/** Fetches a package without its dependencies, which an extension has bundled, and gives its folder. */
export function unpackFromNpm(spec) {
    const folder = path.join(CACHE, spec.replace(/\W/g, '-'));
    if (!existsSync(path.join(folder, 'package'))) {
        mkdirSync(folder, { recursive: true });
        const tarball = execFileSync('npm', ['pack', '--silent', '--ignore-scripts', spec], { cwd: folder, encoding: 'utf8' });
        execFileSync('tar', ['xzf', tarball.trim()], { cwd: folder });
    }
    return path.join(folder, 'package');
}

/** The extension in a folder, as a `.vsix` with some changes to its manifest. */
export function vsixOf(folder, changes) {
    const files = readdirSync(folder, { recursive: true, withFileTypes: true })
        .filter(entry => entry.isFile() && !entry.name.endsWith('.map'))
        .map(entry => path.join(entry.parentPath, entry.name));
    const manifest = { ...JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8')), ...changes };
    const entries = Object.fromEntries(files.map(file => [`extension/${path.relative(folder, file)}`, readFileSync(file)]));
    return {
        manifest,
        bytes: zipSync(
            {
                ...entries,
                'extension.vsixmanifest': Buffer.from('<PackageManifest/>'),
                'extension/package.json': Buffer.from(JSON.stringify(manifest))
            },
            { level: 0 }
        )
    };
}

/** Answers as Open VSX does, with the given results of `vsixOf` as its only extensions. */
export async function startRegistry(...offers) {
    const downloadOf = ({ publisher, name, version }) => `/${publisher}.${name}-${version}.vsix`;
    const describe = manifest => {
        const { name, publisher: namespace, version, displayName, description, engines } = manifest;
        const files = { download: url + downloadOf(manifest) };
        const common = { namespace, name, version, displayName, description, engines, files, url, downloadCount: 1 };
        return { ...common, verified: true, publishedBy: { loginName: namespace }, allVersions: [common] };
    };
    const server = createServer((request, response) => {
        const download = offers.find(({ manifest }) => request.url === downloadOf(manifest));
        const wanted = new URL(request.url, url).searchParams.get('extensionId');
        const extensions = offers
            .map(({ manifest }) => describe(manifest))
            .filter(({ namespace, name }) => !wanted || wanted === `${namespace}.${name}`);
        response.end(download?.bytes ?? JSON.stringify({ offset: 0, totalSize: extensions.length, extensions }));
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const url = `http://127.0.0.1:${server.address().port}`;
    return { url, stop: () => server.close().closeAllConnections() };
}
