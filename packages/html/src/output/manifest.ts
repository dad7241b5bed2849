import { createHash } from 'node:crypto';
import { lstatSync, readFileSync } from 'node:fs';
import * as path from 'node:path';

/** The manifest lies in the site's root. Each line after the first is the JSON `[name, digest]` of a file that ECB wrote. */
export const MANIFEST = '.ecb-site';
export const MANIFEST_VERSION = 1;
export const FIRST_LINE = `${JSON.stringify({ generator: 'ECB', version: MANIFEST_VERSION })}\n`;

export type Written = [name: string, digest: string];

export interface Manifest {
    version: number;
    /** An export that was cut off has added lines, so a name may have several digests. */
    digests: Map<string, string[]>;
}

export function digestOf(content: Uint8Array | string): string {
    return createHash('sha1').update(content).digest('hex').slice(0, 16);
}

export function manifestLine(written: Written): string {
    return `${JSON.stringify(written)}\n`;
}

export function isSiteFolder(folder: string): boolean {
    return readManifest(folder) !== undefined;
}

/** Reads a site's manifest. It skips a line that is damaged, or whose name leads out of the folder. */
export function readManifest(folder: string): Manifest | undefined {
    const file = path.join(folder, MANIFEST);
    const [first, ...lines] = lstatSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file, 'utf8').split('\n') : [];
    const { generator, version } = (parsed(first) ?? {}) as { generator?: unknown; version?: unknown };
    if (generator !== 'ECB' || typeof version !== 'number') {
        return undefined;
    }
    const digests = new Map<string, string[]>();
    for (const entry of lines.map(parsed)) {
        const [name, digest] = Array.isArray(entry) ? (entry as unknown[]) : [];
        if (typeof name === 'string' && typeof digest === 'string' && isBelow(name)) {
            digests.set(name, [...(digests.get(name) ?? []), digest]);
        }
    }
    return { version, digests };
}

function isBelow(name: string): boolean {
    return !name.includes('\0') && name.split(path.sep === '/' ? '/' : /[/\\:]/).every(part => !/^\.{0,2}$/.test(part));
}

function parsed(line: string | undefined): unknown {
    try {
        return line ? JSON.parse(line) : undefined;
    } catch {
        return undefined;
    }
}
