import { candidateLanguages, Position } from '@ecb/tags';
import { Term, termOf } from './name-match';

/** One way to read what the user has typed. */
export interface Pattern {
    /** The text that the terms were taken from. */
    text: string;
    terms: Term[];
    /**
     * Whether the last term is the name and the others say where it is, as in `Shape.area` and `unix/core.c`. Otherwise any
     * term may match the name.
     */
    isQualified: boolean;
    /** Whether a term may match the path of the file. */
    searchesPath: boolean;
}

export interface Query {
    files?: Pattern;
    definitions?: Pattern;
    /** The paths that the text may spell out, the likeliest first. They can be relative. */
    paths: string[];
    /** Whether a program seems to have written the path, which may then start on another machine or in a build folder. */
    isPasted: boolean;
    position?: Position;
    /** Why the text is not searched for. */
    refusal?: string;
}

export const MAX_TERMS = 10;
const MAX_LENGTH = 300;
/** A compiler's message names its place at its start, so the rest of a long one is not read. */
const MAX_READ_LENGTH = 1000;

/** Matches the line and column after a path: `:12:5`, `(12,5)`, `:[12,5]`, `#L12C5`, `", line 12` and ` line 12`. */
const PLACE =
    /(?<=[^\s:])(?::\[?(\d+)(?:[:,.](\d+))?(?!\w)|\((\d+)(?:, ?(\d+))?\)|#L?(\d+)(?:[C,:](\d+))?(?!\w)|(?:",|,| on|:)? ?\bline (\d+))/g;

export function parseQuery(typed: string): Query {
    const whole = typed.slice(0, MAX_READ_LENGTH).normalize().trim();
    const placed = placeIn(whole);
    const text = placed?.path ?? pathOfUri(whole.replace(/^(["'`])(.*)\1$/, '$2')).replace(/(?<=[^:]):$/, '');
    const isPasted = placed !== undefined || /^(?:[\\/]|[a-z]:[\\/]|~\/|\.\.?[\\/])/i.test(text);
    const isPath = isPasted || text.includes('/');
    const paths = isPath || text.includes('\\') ? [...new Set([placed?.before ?? text, text])] : [];
    const files = filePattern(text);
    const definitions = isPath ? undefined : definitionPattern(text);
    if (text.length > MAX_LENGTH || (!isPath && definitions!.terms.length > MAX_TERMS)) {
        return {
            paths: [],
            isPasted,
            refusal: `A name is searched for by at most ${MAX_TERMS} words and ${MAX_LENGTH} characters.`
        };
    }
    return text
        ? { files: /::|->/.test(text) ? undefined : files, definitions, paths, isPasted, position: placed?.position }
        : { paths: [], isPasted };
}

/** The first path that is followed by a line. `before` is all the text up to the line, since a path can have spaces. */
function placeIn(text: string): { path: string; before: string; position: Position } | undefined {
    const places = [...text.matchAll(PLACE)].map(match => {
        const before = text.slice(0, match.index);
        const isQuoted = match[0].startsWith('"');
        const word = isQuoted ? before.slice(before.lastIndexOf('"') + 1) : before.split(/[\s"'`(<[]/).at(-1)!;
        const [line, column = 1] = match.slice(1).filter(Boolean).map(Number);
        const position = { line: Math.max(0, line - 1), character: Math.max(0, column - 1) };
        return { path: pathOfUri(word), before, position };
    });
    // A line of a log may start with the time of day.
    const named = places.filter(({ path }) => /\p{L}/u.test(path));
    return named.find(({ path }) => /\.\p{L}|[\\/]/u.test(path)) ?? named[0];
}

function pathOfUri(text: string): string {
    const path = /^file:\/\/(?:\/(?=[a-z]:))?(.*)/i.exec(text)?.[1];
    try {
        return path === undefined ? text : decodeURIComponent(path);
    } catch {
        // A percent sign that starts no escape stands for itself.
        return path!;
    }
}

function filePattern(typed: string): Pattern {
    const text = typed.replaceAll('\\', '/');
    const words = text.split(/[\s/]+/).filter(word => word !== '.' && word !== '..');
    const last = words.pop() ?? '';
    const terms = [...words.filter(Boolean), last].slice(-MAX_TERMS).map(termOf);
    return { text, terms, isQualified: /\/\S*$/.test(text), searchesPath: true };
}

function definitionPattern(typed: string): Pattern {
    // A name that is copied from code may bring its arguments along.
    const text = typed.replace(/(?<=\w)(?<!\boperator)\(.*$/, '').replace(/(?<=\w)<[\w\s,<>*&]*>/g, '');
    const parts = text.split(/(?<=\S)(?:\.|::|(?<!\boperator)->|#|\\)(?!\s)/);
    const last = parts.length > 1 && parts.at(-1) === '' ? [''] : [];
    const words = parts.flatMap(part => part.split(/\s+/)).filter(Boolean);
    const isQualified = parts.length > 1 && !/\s/.test(parts.at(-1)!);
    // `core.c` names a file, and not the definitions in `core.h` that start with a `c`.
    const searchesPath = !isQualified || candidateLanguages(text).length === 0;
    return { text, terms: [...words, ...last].map(termOf), isQualified, searchesPath };
}
