// Reads the files that say what a project's imports mean, such as `tsconfig.json`. They are only read as data. A file that is
// missing, too large or malformed says only what can be made out. An import that then leads nowhere may still be the tree's own.
import { decodeSource } from '@ecb/tags';
import { parse as parseJson, ParseError } from 'jsonc-parser';
import { readFileSync } from 'node:fs';
import * as path from 'node:path';
import { parse as parseToml } from 'smol-toml';
import { isSameStamp, stampOf, statOfFile } from '../../store/file-stamp';

const MAX_SIZE = 1_000_000;

interface Parsed {
    content?: unknown;
    isMalformed?: boolean;
}

const known = new Map<string, Parsed & { stamp: string }>();

function parsed(file: string, parse: (text: string) => Parsed): Parsed {
    const status = statOfFile(file);
    if (!status || status.size > MAX_SIZE) {
        return {};
    }
    const stamp = stampOf(status);
    if (!isSameStamp(known.get(file)?.stamp, stamp)) {
        try {
            known.set(file, { stamp, ...parse(decodeSource(readFileSync(file)).replace(/\r\n?/g, '\n')) });
        } catch {
            known.set(file, { stamp, isMalformed: true });
        }
    }
    return known.get(file)!;
}

function fromJson(text: string): Parsed {
    const errors: ParseError[] = [];
    const content: unknown = parseJson(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    return { content, isMalformed: errors.length > 0 };
}

function fromToml(text: string): Parsed {
    return { content: parseToml(text) };
}

function fromText(file: string, text: string): Parsed {
    return { content: text, isMalformed: file.endsWith('.mod') && !/^\s*module\s+\S/m.test(text) };
}

/** The content of a JSON file, which may have comments. */
export function jsonIn(file: string): unknown {
    return parsed(file, fromJson).content;
}

export function tomlIn(file: string): unknown {
    return parsed(file, fromToml).content;
}

export function textIn(file: string): string {
    return (parsed(file, text => fromText(file, text)).content as string | undefined) ?? '';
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

/** The nearest project file above a file that has one of some names and cannot be parsed. */
export function malformedAbove(file: string, names: readonly string[]): string | undefined {
    const parse = (each: string, text: string): Parsed =>
        each.endsWith('.toml') ? fromToml(text) : each.endsWith('.json') ? fromJson(text) : fromText(each, text);
    return filesAbove(file, ...names).find(each => parsed(each, text => parse(each, text)).isMalformed);
}
