import * as vscode from 'vscode';
import { readPage } from './man-program';
import { parseTopic } from './man-text';

/** A file system, since Theia restores the editors of one after a reload, and not those of a provider of content. */
export function manFiles(): vscode.FileSystemProvider {
    const refuse = (uri: vscode.Uri): never => {
        throw vscode.FileSystemError.NoPermissions(uri);
    };
    return {
        onDidChangeFile: new vscode.EventEmitter<vscode.FileChangeEvent[]>().event,
        watch: () => new vscode.Disposable(() => undefined),
        stat: uri => ({ type: uri.path === '/' ? vscode.FileType.Directory : vscode.FileType.File, ctime: 0, mtime: 0, size: 0 }),
        readFile: async uri => Buffer.from(await textOf(uri)),
        readDirectory: () => [],
        createDirectory: refuse,
        writeFile: refuse,
        delete: refuse,
        rename: refuse
    };
}

async function textOf({ path }: vscode.Uri): Promise<string> {
    const topic = parseTopic(path.replace(/^\/|\.manpage$/g, ''));
    return topic ? readPage(topic).catch((error: Error) => error.message) : `${path} names no manual page.`;
}
