import { createHash } from 'node:crypto';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

const COMPRESSIBLE = /\.(js|css|json|wasm|ttf|md)$/;
const WORTH_COMPRESSING = 4096;

/** Also takes away the compressed copies of an earlier build, which the server would prefer to newer files. */
export function writePages(folder) {
    mkdirSync(folder, { recursive: true });
    filesIn(folder, /\.gz$/).forEach(file => rmSync(file));
    cpSync(createRequire(import.meta.url).resolve('@ecb/workbench/src/browser/style/logo.svg'), path.join(folder, 'favicon.svg'));
    const page = readFileSync('src-gen/frontend/index.html', 'utf8');
    writeFileSync(path.join(folder, 'index.html'), page.replace('<title>', '<link rel="icon" href="./favicon.svg">\n  <title>'));
    writeFileSync(path.join(folder, 'secondary-window.css'), "@import './bundle.css';\n");
}

/** Names each bundle with its digest, so that a browser may keep it for good, and stores a compressed copy of each large file. */
export async function prepareForServing(folder) {
    const page = path.join(folder, 'index.html');
    const versioned = name =>
        `${name}?v=${createHash('sha256')
            .update(readFileSync(path.join(folder, name)))
            .digest('hex')
            .slice(0, 16)}`;
    writeFileSync(page, readFileSync(page, 'utf8').replace(/bundle\.(js|css)/g, versioned));
    const large = filesIn(folder, COMPRESSIBLE).filter(file => statSync(file).size >= WORTH_COMPRESSING);
    await Promise.all(large.map(async file => writeFileSync(`${file}.gz`, await promisify(gzip)(readFileSync(file)))));
}

function filesIn(folder, pattern) {
    return readdirSync(folder, { recursive: true })
        .filter(name => pattern.test(name))
        .map(name => path.join(folder, name));
}
