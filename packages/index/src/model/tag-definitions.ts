import { familyOf, SourceText, Tag, TagLanguage } from '@ecb/tags';
import { Definition, Reach } from './definition';

const HEADER = /\.(?:h[^./]*|inl|ipp|tcc|tpp|inc|def)$/i;

/** A body that adds members to a type, which is defined elsewhere. */
export function isBlock(tag: Tag): boolean {
    return tag.kind === 'type' && (tag.specifier === 'impl' || tag.specifier === 'category');
}

/** Whether a tag's name means that tag, and not something that is defined elsewhere. */
export function namesItself(tag: Tag): boolean {
    return tag.kind !== 'include' && !isBlock(tag) && !(tag.kind === 'module' && !tag.children && !isPackageLine(tag));
}

/** Makes definitions of one file's tags. */
export class TagDefinitions {
    private readonly isC: boolean;
    private readonly included: Reach;
    /** A line such as `package a.b` holds for the whole file. */
    private readonly fileScope: string | undefined;
    private lastAround: readonly Tag[] | undefined;
    private lastScope: string | undefined;

    constructor(private readonly file: { path: string; source: SourceText; language?: TagLanguage; tags: readonly Tag[] }) {
        this.isC = file.language !== undefined && familyOf(file.language) === 'c';
        this.included = HEADER.test(file.path) ? 'header' : 'file';
        this.fileScope = this.isC ? undefined : file.tags.find(isPackageLine)?.name;
    }

    /** `around` are the tags that enclose it, outermost first. */
    of(tag: Tag, around: readonly Tag[]): Definition {
        const { name, kind, specifier, prototype, owner } = tag;
        const { line, character } = tag.selectionRange.start;
        const outer = isPackageLine(tag) ? undefined : this.scopeIn(around);
        const scope = owner ? dotted(outer ? `${outer}.${owner}` : owner) : outer;
        const { path, language } = this.file;
        const reach = this.reachOf(tag, around);
        return { name, kind, path, line, character, specifier, scope, language: language?.id, prototype, reach };
    }

    private scopeIn(around: readonly Tag[]): string | undefined {
        if (around !== this.lastAround) {
            const names = [this.fileScope, ...around.flatMap(tag => (tag.kind === 'section' ? [] : [tag.owner, tag.name]))];
            this.lastScope = dotted(names.filter(Boolean).join('.')) || undefined;
            this.lastAround = around;
        }
        return this.lastScope;
    }

    private reachOf(tag: Tag, around: readonly Tag[]): Reach | undefined {
        // C's enumerators and nested types are known outside the braces that they stand in.
        const isOpen = this.isC && (tag.specifier === 'enumerator' || (tag.kind === 'type' && this.file.language?.id === 'c'));
        const parent = around[around.length - 1] as Tag | undefined;
        const isInside = parent !== undefined && parent.kind !== 'module' && parent.kind !== 'section';
        if (tag.kind !== 'macro' && tag.kind !== 'module' && !isOpen && (isInside || tag.owner)) {
            return 'member';
        }
        if (!this.isC || tag.kind === 'module') {
            return undefined;
        }
        return isOpen || tag.kind === 'macro' || tag.kind === 'type' || this.isStatic(tag) ? this.included : undefined;
    }

    private isStatic({ range, selectionRange }: Tag): boolean {
        const { source } = this.file;
        const start = source.startOfLine(range.start.line) + range.start.character;
        const end = source.startOfLine(selectionRange.start.line) + selectionRange.start.character;
        return /\bstatic\b/.test(source.text.slice(start, Math.min(end, start + 200)));
    }
}

export function isPackageLine(tag: Tag): boolean {
    return tag.kind === 'module' && !tag.children && (tag.specifier === 'package' || tag.specifier === 'namespace');
}

/** `a::B<T>` becomes `a.B`. */
export function dotted(name: string): string {
    return /[:\\<]/.test(name) ? name.replace(/<.*>/, '').replace(/::|\\/g, '.').replace(/^\./, '') : name;
}
