import { SourceText, Tag, TagLanguage } from '@ecb/tags';
import { Branches, Conventions } from '../resolve/conventions';
import { conventionsOf } from '../resolve/families';
import { Definition, Reach } from './definition';

export interface TaggedText {
    path: string;
    source: SourceText;
    language?: TagLanguage;
    tags: readonly Tag[];
}

/** Whether a tag only adds members to a type that is defined elsewhere, as an `impl` block or a category does. */
export function isBlock(tag: Tag): boolean {
    return tag.kind === 'type' && (tag.specifier === 'impl' || tag.specifier === 'category');
}

/** Whether a tag's name means that tag, and not something that is defined elsewhere. */
export function namesItself(tag: Tag): boolean {
    return tag.kind !== 'include' && !isBlock(tag) && !(tag.kind === 'module' && !tag.children && !isPackageLine(tag));
}

/** Turns the tags of one file into definitions. */
export class TagDefinitions {
    readonly branches: Branches | undefined;

    private readonly conventions: Conventions;
    private readonly reachOfFree: ((tag: Tag) => Reach | undefined) | undefined;
    /** The name in a line such as `package a.b`, which is the scope of the whole file. */
    private readonly fileScope: string | undefined;
    private lastAround: readonly Tag[] | undefined;
    private lastScope: string | undefined;

    constructor(private readonly file: TaggedText) {
        this.conventions = conventionsOf(file.language);
        this.reachOfFree = this.conventions.reachIn?.(file.path, file.source);
        this.branches = this.conventions.branchesIn?.(file.path, file.source);
        this.fileScope = this.conventions.hasHeaders ? undefined : file.tags.find(isPackageLine)?.name;
    }

    /** `around` has the tags that enclose the tag, outermost first. */
    of(tag: Tag, around: readonly Tag[]): Definition {
        const { name, kind, specifier, prototype, owner } = tag;
        const { line, character } = tag.selectionRange.start;
        const outer = isPackageLine(tag) ? undefined : this.scopeIn(around);
        const scope = owner ? dotted(outer ? `${outer}.${owner}` : owner) : outer;
        const { path, language } = this.file;
        const reach = this.reachOf(tag, around);
        const condition = this.branches?.conditionAt(line);
        return { name, kind, path, line, character, specifier, scope, language: language?.id, prototype, reach, condition };
    }

    /** The full name of the innermost of some nested tags, which is the scope of what stands in it. */
    scopeIn(around: readonly Tag[]): string | undefined {
        if (around !== this.lastAround) {
            // The members in the body of a macro are read as a struct without a name, and take the macro's name alone.
            const named = around.filter(
                (tag, index) => tag.kind !== 'section' && !(tag.name === '_' && around[index - 1]?.kind === 'macro')
            );
            const names = [this.fileScope, ...named.flatMap(tag => [tag.owner, tag.name])];
            this.lastScope = dotted(names.filter(Boolean).join('.')) || undefined;
            this.lastAround = around;
        }
        return this.lastScope;
    }

    private reachOf(tag: Tag, around: readonly Tag[]): Reach | undefined {
        const { bareEnumerators, hasFlatNames } = this.conventions;
        // These tags are also known outside the braces that they stand in.
        const isOpen =
            tag.kind === 'macro' ||
            (tag.specifier === 'enumerator' && bareEnumerators === 'beside') ||
            (tag.kind === 'type' && hasFlatNames);
        const parent = around.at(-1);
        const isInside = parent !== undefined && parent.kind !== 'module' && parent.kind !== 'section';
        return tag.kind === 'module' ? undefined : !isOpen && (isInside || tag.owner) ? 'member' : this.reachOfFree?.(tag);
    }
}

export function isPackageLine(tag: Tag): boolean {
    return tag.kind === 'module' && !tag.children && (tag.specifier === 'package' || tag.specifier === 'namespace');
}

/** `a::B<T>` becomes `a.B`. */
export function dotted(name: string): string {
    return /[:\\<]/.test(name) ? name.replace(/<.*>/, '').replace(/::|\\/g, '.').replace(/^\./, '') : name;
}
