import ignore, { Ignore } from 'ignore';
import { Dirent, existsSync, lstatSync, readdirSync, readFileSync } from 'node:fs';
import * as path from 'node:path';

const EVERYTHING = '/*';
const IGNORE_FILES = ['.gitignore', '.ignore', '.rgignore'];

/**
 * The paths that ripgrep is given to walk a folder. Debian's kernel ignores all of itself, which means something only in
 * Debian's repository. What ripgrep is given, it reads, so the kernel's entries are named, also where it is a subfolder.
 */
export function walkStarts(folder: string, excludes: string[]): string[] {
    const entries = readdirSync(folder, { withFileTypes: true });
    const lines = linesOfSelfIgnoring(folder);
    if (lines) {
        const rules = rulesOf([...lines.filter(line => line !== EVERYTHING), ...excludes]);
        const kept = entries.filter(entry => passes(rules, entry));
        return kept.length > 0 ? kept.map(entry => `./${entry.name}`) : ['./'];
    }
    if (isInRepository(path.resolve(folder))) {
        return ['./'];
    }
    const outer = rulesOf([...IGNORE_FILES.flatMap(name => linesOf(path.join(folder, name))), ...excludes]);
    const subfolders = entries.filter(entry => entry.isDirectory() && passes(outer, entry));
    return ['./', ...subfolders.flatMap(({ name }) => passedOver(folder, name, outer))];
}

/** The entries of a subfolder that only its line for everything keeps from the walk. */
function passedOver(folder: string, name: string, outer: Ignore): string[] {
    const lines = linesOfSelfIgnoring(path.join(folder, name));
    if (!lines) {
        return [];
    }
    const [all, others] = [rulesOf(lines), rulesOf(lines.filter(line => line !== EVERYTHING))];
    return orNone(() => readdirSync(path.join(folder, name), { withFileTypes: true }))
        .filter(entry => !passes(all, entry) && passes(others, entry) && passes(outer, entry, `${name}/`))
        .map(entry => `./${name}/${entry.name}`);
}

function linesOfSelfIgnoring(folder: string): string[] | undefined {
    const lines = linesOf(path.join(folder, '.gitignore'));
    return lines.includes(EVERYTHING) && !existsSync(path.join(folder, '.git')) ? lines : undefined;
}

function isInRepository(folder: string): boolean {
    const parent = path.dirname(folder);
    return existsSync(path.join(folder, '.git')) || (parent !== folder && isInRepository(parent));
}

function rulesOf(lines: string[]): Ignore {
    return ignore({ ignorecase: false, allowRelativePaths: true }).add(lines);
}

function passes(rules: Ignore, entry: Dirent, prefix = ''): boolean {
    const name = prefix + entry.name;
    return entry.isDirectory() ? !rules.ignores(`${name}/`) : entry.isFile() && !rules.ignores(name);
}

function linesOf(file: string): string[] {
    // Reading a pipe would never end.
    return orNone(() => (lstatSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file, 'utf8').split(/\r?\n/) : []));
}

/** ripgrep reports what cannot be read. */
function orNone<T>(read: () => T[]): T[] {
    try {
        return read();
    } catch {
        return [];
    }
}
