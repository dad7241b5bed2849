// Asks a language server what names mean. A verdict is a list of ids: places as `path:line:column`, and for clangd also USRs.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import rpc from 'vscode-jsonrpc/node.js';

export function idOfLocation({ uri, range: { start } }) {
    return `${fileURLToPath(uri)}:${start.line}:${start.character}`;
}

/** Starts a server. `settings` has the answers to its questions about the configuration, by section. */
export async function startServer([program, ...args], root, languageId, { env, settings = {} } = {}) {
    const child = spawn(program, args, { cwd: root, env: { ...process.env, ...env }, stdio: ['pipe', 'pipe', 'ignore'] });
    const connection = rpc.createMessageConnection(child.stdout, child.stdin);
    connection.onRequest((method, { items } = {}) => items?.map(({ section }) => settings[section] ?? {}) ?? null);
    connection.listen();
    const rootUri = pathToFileURL(root).href;
    await connection.sendRequest('initialize', {
        processId: process.pid,
        rootUri,
        workspaceFolders: [{ uri: rootUri, name: 'tree' }],
        capabilities: { workspace: { configuration: true } }
    });
    await connection.sendNotification('initialized', {});
    const opened = new Set();
    return {
        /** A server fails a question about a place that holds no name, which counts as an empty answer. */
        async ask(method, { path, line, character }) {
            const uri = pathToFileURL(path).href;
            if (opened.size < opened.add(uri).size) {
                const textDocument = { uri, languageId, version: 1, text: readFileSync(path, 'utf8') };
                await connection.sendNotification('textDocument/didOpen', { textDocument });
            }
            const request = connection.sendRequest(`textDocument/${method}`, {
                textDocument: { uri },
                position: { line, character }
            });
            return [(await request.catch(() => undefined)) ?? []].flat();
        },
        stop() {
            connection.dispose();
            child.kill();
        }
    };
}
