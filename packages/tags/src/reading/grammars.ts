import { readFile } from 'node:fs/promises';
import * as path from 'node:path';
import { Language, Parser } from 'web-tree-sitter';
import { remembered } from '../model/maps';
import { installedFile } from './installed-file';

export const RUNTIME_WASM = 'web-tree-sitter/web-tree-sitter.wasm';

let runtime: Promise<void> | undefined;
const parsers = new Map<string, Promise<Parser>>();

/** The thread's one parser for a grammar, which is loaded on first use. */
export function parserFor(grammar: string): Promise<Parser> {
    return remembered(parsers, grammar, () => createParser(grammar));
}

async function createParser(grammar: string): Promise<Parser> {
    // The runtime need not print its errors, because it also throws them.
    runtime ??= Parser.init({ locateFile: () => findWasm(RUNTIME_WASM), printErr: () => undefined });
    await runtime;
    return new Parser().setLanguage(await Language.load(await readFile(findWasm(grammar))));
}

function findWasm(modulePath: string): string {
    return installedFile(`wasm/${path.basename(modulePath)}`);
}
