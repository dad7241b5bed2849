import type { Span } from '@ecb/tags';

/** A package that another one needs in order to run or to be built. Those that only its tests need do not count. */
export interface Requirement {
    name?: string;
    /** Its folder, relative to that of the manifest. */
    folder?: string;
    /** Finds where the manifest's text names it. */
    locate: () => Span;
}

/** A program or an interface that a manifest names. */
export interface Target {
    /** The name of the program. An interface has none. */
    program?: string;
    /** The files that it may be, relative to the manifest's folder. The first that is a source file counts. */
    files: string[];
    /** With this, a file may lie in any folder of the package, as long as its path ends like one of `files`. */
    isAnywhere?: boolean;
    /** The function in the file at which the program starts. */
    start?: string;
}

/** What a manifest says. */
export interface Declaration {
    name?: string;
    description?: string;
    /** Whether it is no package itself, because it only gathers others or only holds settings. */
    isNoPackage?: boolean;
    /** Whether it names no program and no interface. At the top of a workspace, it then only gathers the members. */
    offersNothing?: boolean;
    /** The patterns of the folders that belong to its workspace, if only those are packages. */
    members?: string[];
    requires?: Requirement[];
    targets?: Target[];
}

export interface ManifestText {
    /** Its path within the tree. */
    file: string;
    text: string;
}

/** The manifests of one kind of package. They are read as data, and none is run. */
export interface Ecosystem {
    /** What its own tools call a package. */
    kind: string;
    /** The family of the languages that its packages are written in. */
    family: string;
    /** The names of its manifests. Where a folder has several, the earlier one overrules the later. */
    fileNames: RegExp[];
    /** It throws for a broken manifest, with a reason that names the line. */
    read(manifest: ManifestText): Declaration;
    /** The form in which names are compared, where several spellings mean one package. */
    normalName?(name: string): string;
}

/** Finds where a manifest names something: at the first whole word `written` after the first match of `section`. */
export function placeIn(text: string, written: string, section: RegExp): Pick<Requirement, 'locate'> {
    const isPartOfName = (character = ''): boolean => /[\w@/-]/.test(character);
    const locate = (): Span => {
        const from = Math.max(text.search(section), 0);
        let start = text.indexOf(written, from);
        while (written && start >= 0 && (isPartOfName(text[start - 1]) || isPartOfName(text[start + written.length]))) {
            start = text.indexOf(written, start + 1);
        }
        return start < 0 ? { start: from, end: from } : { start, end: start + written.length };
    };
    return { locate };
}

/** The first group of each match of a global pattern, with its place. */
export function namesIn(text: string, pattern: RegExp): (Requirement & { name: string })[] {
    return Array.from(text.matchAll(pattern), requirementAt);
}

export function requirementAt({ 0: whole, 1: name, index }: RegExpExecArray): Requirement & { name: string } {
    const start = index + whole.lastIndexOf(name);
    return { name, locate: () => ({ start, end: start + name.length }) };
}
