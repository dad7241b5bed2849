// The compilers that are asked through the Language Server Protocol. Each has `verdictAt(place)` and `stop()`.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { CLANGD, findProgram } from '../../../scripts/lib/system-programs.mjs';
import { idOfLocation, startServer } from './language-server.mjs';
import { goPrograms, npmPackage } from './programs.mjs';

/** gopls leads from these keywords to their statements. */
const GO_KEYWORD = /^(?:return|break|continue|goto|func|range|case|default)$/;

export async function clangd({ root, files, flags }) {
    const folder = mkdtempSync(path.join(os.tmpdir(), 'ecb-clangd-'));
    const commands = files.map(file => ({ directory: root, file, arguments: ['clang', ...flags, '-w', '-c', file] }));
    writeFileSync(path.join(folder, 'compile_commands.json'), JSON.stringify(commands));
    const options = [
        `--compile-commands-dir=${folder}`,
        '--background-index=false',
        '--clang-tidy=false',
        '--enable-config=false'
    ];
    const server = await startServer([findProgram(CLANGD), ...options], root, 'cpp');
    return {
        async verdictAt(place) {
            // Only this request is answered from the syntax tree alone. The others guess by name, as inside an inactive `#if`.
            const symbols = (await server.ask('symbolInfo', place)).filter(
                ({ name }) => name.replace(/^~|<.*/g, '') === place.name
            );
            const ranges = symbols.flatMap(each => [each.definitionRange, each.declarationRange]).filter(Boolean);
            const locations = symbols.length > 0 && ranges.length === 0 ? await server.ask('definition', place) : ranges;
            return locations.length > 0 ? [...locations.map(idOfLocation), ...symbols.flatMap(({ usr }) => usr ?? [])] : [];
        },
        stop() {
            server.stop();
            rmSync(folder, { recursive: true, force: true });
        }
    };
}

export async function pyright({ root }) {
    const program = path.join(npmPackage('pyright', '1.1.414'), 'langserver.index.js');
    const settings = { python: { analysis: { typeCheckingMode: 'off' } }, 'python.analysis': { typeCheckingMode: 'off' } };
    const server = await startServer([process.execPath, program, '--stdio'], root, 'python', { settings });
    // `super` is a keyword in the other languages, which leads to the parent class. To Pyright it is a built-in class.
    const verdictAt = async place => (place.name === 'super' ? [] : (await server.ask('definition', place)).map(idOfLocation));
    return { verdictAt, stop: server.stop };
}

export async function gopls({ root }) {
    const programs = goPrograms();
    const env = { PATH: programs + path.delimiter + process.env.PATH, GOPROXY: 'off', GOTOOLCHAIN: 'local', CGO_ENABLED: '0' };
    const server = await startServer([path.join(programs, 'gopls')], root, 'go', { env });
    return {
        async verdictAt(place) {
            const found = GO_KEYWORD.test(place.name) ? [] : await server.ask('definition', place);
            // The name of a package leads to its import, and only the import leads to the package.
            const [file, { line } = {}] = [found[0] && fileURLToPath(found[0].uri), found[0]?.range.start];
            const text = file === place.path ? readFileSync(file, 'utf8').split('\n')[line] : '';
            const isImport = /^\s*(?:import )?(?:\w+ )?"[^"]+"\s*(?:\/\/.*)?$/.test(text);
            const beyond = isImport
                ? await server.ask('definition', { path: file, line, character: text.indexOf('"') + 1 })
                : found;
            return beyond.map(idOfLocation);
        },
        stop: server.stop
    };
}
