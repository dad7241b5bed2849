// A `tags` file has a header, and then a line `name TAB file TAB address;" TAB fields` for each tag. The lines are sorted by
// bytes for Vim's binary search.
import type { SourceText } from '@ecb/tags/lib/model/source-text';
import type { Tag } from '@ecb/tags/lib/model/tag';
import { isUtf8 } from 'node:buffer';
import type { Entry, Format } from './entries';
import { hasControlCharacter, startOfLine } from './line-start';
import { mergeSortedLines, sortLines } from './sorted-lines';

const PSEUDO_TAG = '!_TAG_';
const HEADER = [
    'FILE_ENCODING\tutf-8\t//',
    'FILE_FORMAT\t2\t/extended format/',
    'FILE_SORTED\t1\t/by bytes/',
    'PROGRAM_NAME\tECB\t//'
];

/** The letters that ctags has for C and C++. */
const KIND_LETTERS: Record<Tag['kind'], string> = {
    include: 'h',
    module: 'n',
    type: 'c',
    function: 'f',
    variable: 'v',
    macro: 'd',
    section: 's',
    region: 'r'
};
const SPECIFIER_LETTERS = new Map(
    Object.entries({ struct: 's', union: 'u', enum: 'g', enumerator: 'e', typedef: 't', interface: 'i' })
);
const SCOPE_SPECIFIERS = new Set(['struct', 'union', 'enum', 'interface']);

export const ctags: Format = {
    defaultName: 'tags',

    write({ name, bytes, source, entries }) {
        let lines = '';
        const isPlain = entries.length === 0 || isUtf8(bytes);
        for (const entry of entries) {
            const { tag } = entry;
            const { line } = tag.selectionRange.start;
            if (source && !hasControlCharacter(tag.name) && !tag.name.startsWith(PSEUDO_TAG)) {
                lines += `${tag.name}\t${name}\t${address(source, line, isPlain)};"\t${kindOf(entry)}\tline:${line + 1}${scopeOf(entry)}\n`;
            }
        }
        return lines;
    },

    order: sortLines,

    async *join(parts) {
        const sorted: Uint8Array[] = [];
        for await (const part of parts) {
            sorted.push(part);
        }
        yield Buffer.from(HEADER.map(line => `${PSEUDO_TAG}${line}\n`).join(''));
        yield* mergeSortedLines(sorted);
    },

    keep(existing, isReplaced) {
        const lines = existing.toString('latin1').split('\n');
        const kept = lines.filter(line => line && !line.startsWith(PSEUDO_TAG));
        const files = kept
            .map(line => line.split('\t', 3))
            .map(([, file, rest]) => rest && Buffer.from(file, 'latin1').toString());
        if (existing[0] === '\f'.charCodeAt(0) || !files.every(Boolean)) {
            throw new Error('it is not a tags file');
        }
        const text = kept.map((line, index) => (isReplaced(files[index]) ? '' : `${line}\n`)).join('');
        return sortLines(Buffer.from(text, 'latin1'));
    }
};

/**
 * The address of a tag. A pattern is preferred, since it still finds a line that has moved. Vim may guess another code page than
 * ECB does, so outside UTF-8 only ASCII is sure to match.
 */
function address(source: SourceText, line: number, isUtf8Source: boolean): string {
    const start = startOfLine(source, line);
    const text = isUtf8Source ? start : start.replace(/[^\t -~].*/s, '');
    if (!text.trim()) {
        return String(line + 1);
    }
    const isWhole = text.length === source.endOfLine(line) - source.startOfLine(line);
    const escaped = /[\\/$]/.test(text) ? text.replace(/[\\/]|\$$/g, '\\$&') : text;
    return `/^${escaped}${isWhole ? '$' : ''}/`;
}

function kindOf({ tag: { kind, specifier, prototype }, parent }: Entry): string {
    if (prototype) {
        return kind === 'function' ? 'p' : 'x';
    }
    const isMember = kind === 'variable' && parent?.kind === 'type';
    return SPECIFIER_LETTERS.get(specifier ?? '') ?? (isMember ? 'm' : KIND_LETTERS[kind]);
}

function scopeOf({ tag, parent }: Entry): string {
    if (!tag.owner && !parent) {
        return '';
    }
    const kind = tag.owner || parent?.kind === 'type' ? 'class' : parent?.kind;
    const key =
        !tag.owner && SCOPE_SPECIFIERS.has(parent?.specifier ?? '') ? parent?.specifier : kind === 'module' ? 'namespace' : kind;
    const name = tag.owner ?? parent?.name ?? '';
    return hasControlCharacter(name) ? '' : `\t${key}:${name.replaceAll('\\', '\\\\')}`;
}
