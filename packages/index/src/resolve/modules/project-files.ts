// Reads the files that say what a project's imports mean, such as `tsconfig.json`. They are only read as data. A file that is
// missing, too large or malformed says nothing, so that the imports are then found as if there were no such file.
import { decodeSource } from '@ecb/tags';
import { parse as parseJson } from 'jsonc-parser';
import { readFileSync } from 'node:fs';
import * as path from 'node:path';
import { parse as parseToml } from 'smol-toml';
import { isSameStamp, stampOf, statOfFile } from '../../store/file-stamp';

const MAX_SIZE = 1_000_000;

const known = new Map<string, { stamp: string; content: unknown }>();

function contentOf(file: string, parse: (text: string) => unknown): unknown {
    const status = statOfFile(file);
    if (!status || status.size > MAX_SIZE) {
        return undefined;
    }
    const stamp = stampOf(status);
    if (!isSameStamp(known.get(file)?.stamp, stamp)) {
        try {
            known.set(file, { stamp, content: parse(decodeSource(readFileSync(file)).replace(/\r\n?/g, '\n')) });
        } catch {
            known.set(file, { stamp, content: undefined });
        }
    }
    return known.get(file)?.content;
}

/** The content of a JSON file, which may have comments. */
export function jsonIn(file: string): unknown {
    return contentOf(file, parseJson);
}

export function tomlIn(file: string): unknown {
    return contentOf(file, parseToml);
}

export function textIn(file: string): string {
    return (contentOf(file, text => text) as string | undefined) ?? '';
}

/** What lies under some keys in data of any shape. */
export function valueAt(data: unknown, ...keys: string[]): unknown {
    const step = (value: unknown, key: string): unknown =>
        typeof value === 'object' && value !== null && Object.hasOwn(value, key)
            ? (value as Record<string, unknown>)[key]
            : undefined;
    return keys.reduce(step, data);
}

/** The string under some keys, or the strings in the list there. */
export function stringsAt(data: unknown, ...keys: string[]): string[] {
    return [valueAt(data, ...keys)].flat().filter(value => typeof value === 'string');
}

/** The keys and values of the object or list under some keys. */
export function entriesAt(data: unknown, ...keys: string[]): [string, unknown][] {
    const value = valueAt(data, ...keys);
    return typeof value === 'object' && value !== null ? Object.entries(value) : [];
}

/** The folder of a file and all folders above it, the nearest first. */
export function foldersAbove(file: string): string[] {
    const folder = path.dirname(file);
    return folder === file ? [] : [folder, ...foldersAbove(folder)];
}

/** The files with one of some names in the folders above a file, the nearest first. */
export function filesAbove(file: string, ...names: string[]): string[] {
    return foldersAbove(file)
        .flatMap(folder => names.map(name => path.join(folder, name)))
        .filter(statOfFile);
}
