import {
    bareTagsOf,
    comparePositions,
    hasScopes,
    InnerType,
    literalsOf,
    outlineOf,
    Position,
    rangeContains,
    Scopes,
    scopesOf,
    SourceText,
    Span,
    Tag,
    TagLanguage,
    tagOfInnerType,
    tagPathAt
} from '@ecb/tags';
import { addTo, groupedBy, remembered } from '@ecb/tags/lib/model/maps';
import { normalizeLineEnds } from '@ecb/tags/lib/model/text-edit';
import { Definition, Place } from '../../model/definition';
import { Include, includeOf } from '../../model/includes';
import { isPackageLine, TagDefinitions } from '../../model/tag-definitions';
import { Link } from '../../store/entry';
import { forEachEntry } from '../../store/file-entries';
import { Branches, Conventions } from '../conventions';
import { conventionsOf } from '../families';
import { CodeText } from './code-text';
import { tagsNearLine } from './tag-lines';

const NO_SCOPES: Scopes = { locals: [], imports: [], calls: [] };

/** One version of one file, with all that a lookup needs to know about it. Each part is worked out when it is first needed. */
export class SourceUnit {
    /**
     * `isForBulk` is for resolving all names of a file. It saves time by leaving out doc comments, and in some languages calls.
     */
    static async read(path: string, text: string, language: TagLanguage | undefined, isForBulk = false): Promise<SourceUnit> {
        const source = new SourceText(normalizeLineEnds(text));
        const tags =
            language && (isForBulk ? await bareTagsOf(source, language) : withoutRegions((await outlineOf(text, language)).tags));
        return new SourceUnit(path, source, language, tags ?? [], isForBulk);
    }

    readonly conventions: Conventions;
    /** Whether the scopes are read for each function alone, since macros would break the whole file for the grammar. */
    readonly isPiecewise: boolean;

    private tagDefinitions: TagDefinitions | undefined;
    private readonly scopes = new Map<Tag | undefined, Promise<Scopes | undefined>>();
    private readonly childrenByName = new Map<Tag | undefined, Map<string, Tag[]>>();
    private readonly innerTags = new Map<Scopes, Promise<Tag[]>>();
    private readonly macroBodies = new Map<Tag, Promise<Tag | undefined>>();
    private readonly parents = new Map<Tag, Tag | undefined>();
    private entriesByKey: Map<string, Definition[]> | undefined;
    private packageTags: Tag[] | undefined;
    private includeTags: Tag[] | undefined;
    private codeText: Promise<CodeText> | undefined;

    private constructor(
        readonly path: string,
        readonly source: SourceText,
        readonly language: TagLanguage | undefined,
        readonly tags: readonly Tag[],
        readonly isForBulk: boolean
    ) {
        this.conventions = conventionsOf(language);
        this.isPiecewise = language !== undefined && 'readPieces' in language;
    }

    get hasScopes(): boolean {
        return this.language !== undefined && hasScopes(this.language);
    }

    /** The entries that the index would store for this text. A key starts with the letter of its `Link`. */
    get entries(): ReadonlyMap<string, Definition[]> {
        if (!this.entriesByKey) {
            const entries = (this.entriesByKey = new Map<string, Definition[]>());
            forEachEntry(this, (link: Link, key, definition) => void addTo(entries, link + key, definition), this.definitions);
        }
        return this.entriesByKey;
    }

    get includes(): Tag[] {
        return (this.includeTags ??= this.tags
            .flatMap(tag => (tag.kind === 'module' ? (tag.children ?? []) : tag))
            .filter(tag => tag.kind === 'include'));
    }

    get includeLines(): Include[] {
        return this.includes.map(tag => includeOf(this.definitions.of(tag, []), this.source));
    }

    get branches(): Branches | undefined {
        return this.definitions.branches;
    }

    /** The include whose name is written at an offset. */
    includeAt(offset: number): Tag | undefined {
        const position = this.source.positionAt(offset);
        return this.includes.find(tag => rangeContains(tag.selectionRange, position));
    }

    code(): Promise<CodeText> {
        const { source, language } = this;
        return (this.codeText ??= Promise.resolve(language ? literalsOf(source, language) : []).then(
            literals => new CodeText(source.text, literals, language, this.conventions)
        ));
    }

    /** The locals, imports and calls that apply at an offset: those of the whole file, or of one function if `isPiecewise`. */
    async scopesAt(offset: number): Promise<Scopes> {
        const { language, isPiecewise } = this;
        const piece = isPiecewise ? this.tagsAround(offset).find(tag => tag.kind === 'function') : undefined;
        if (!language || (isPiecewise && !piece)) {
            return NO_SCOPES;
        }
        return (await remembered(this.scopes, piece, () => this.readScopes(language, piece))) ?? NO_SCOPES;
    }

    /** Whether a definition is in a language whose names this file can use. */
    sharesFamilyWith({ language }: Pick<Definition, 'language'>): boolean {
        return conventionsOf(language).family === this.conventions.family;
    }

    offsetAt({ line, character }: Position): number {
        return Math.min(this.source.startOfLine(line) + character, this.source.endOfLine(line));
    }

    placeAt(offset: number): Place {
        const { line, character } = this.source.positionAt(offset);
        return { path: this.path, line, character };
    }

    spanOf({ range }: Tag): Span {
        return { start: this.offsetAt(range.start), end: this.offsetAt(range.end) };
    }

    /** The part of a tag that follows its name, which for a function is its parameters and its body. */
    spanAfterNameOf({ range, selectionRange }: Tag): Span {
        return { start: this.offsetAt(selectionRange.end), end: this.offsetAt(range.end) };
    }

    nameOffsetOf(tag: Tag): number {
        return this.offsetAt(tag.selectionRange.start);
    }

    /** The tags that enclose an offset, outermost first. */
    tagsAround(offset: number): Tag[] {
        const position = this.source.positionAt(offset);
        return tagPathAt(this.tags, position, siblings => tagsNearLine(siblings, position.line));
    }

    /** The tags of the types that the outline leaves out, among those that `scopesAt` finds for an offset. */
    async innerTypesAt(offset: number): Promise<Tag[]> {
        const scopes = await this.scopesAt(offset);
        return scopes.innerTypes?.length ? remembered(this.innerTags, scopes, () => this.readInnerTypes(scopes)) : [];
    }

    /** Like `tagsAround`, but it also goes into the types that the outline leaves out. */
    async allTagsAround(offset: number): Promise<Tag[]> {
        const position = this.source.positionAt(offset);
        const inner = tagsNearLine(await this.innerTypesAt(offset), position.line).filter(tag =>
            rangeContains(tag.range, position)
        );
        return [...this.tagsAround(offset), ...inner.flatMap(tag => tagPathAt([tag], position))];
    }

    /** Like `tagNamedAt`, but it also finds the types that the outline leaves out, and their members. */
    async anyTagNamedAt(position: Position): Promise<Tag | undefined> {
        return this.tagNamedAt(position) ?? this.tagNamedAt(position, await this.innerTypesAt(this.offsetAt(position)));
    }

    /** The member that a macro declares at a position. A statement can look the same, so the caller must know that it is a member. */
    async macroMemberAt(position: Position): Promise<Tag | undefined> {
        const macro = this.tagsAround(this.offsetAt(position)).at(-1);
        return macro?.kind === 'macro' ? this.tagNamedAt(position, (await this.bodyAsType(macro))?.children ?? []) : undefined;
    }

    /** The body of a macro, read as the members of a struct. */
    bodyAsType(macro: Tag): Promise<Tag | undefined> {
        return remembered(this.macroBodies, macro, async () => {
            const { start, end } = this.spanAfterNameOf(macro);
            const bodyStart = macro.parameters ? ((await this.code()).itemsIn(start).closer ?? end) + 1 : start;
            return this.adopt({ start: bodyStart, end, before: 'struct _ {', after: '\n;};' }, macro);
        });
    }

    /** The tag whose name starts at a position. */
    tagNamedAt(position: Position, tags = this.tags): Tag | undefined {
        for (const tag of tagsNearLine(tags, position.line)) {
            const isNear = tag.range.start.line <= position.line && position.line <= tag.range.end.line;
            const isNamed = comparePositions(tag.selectionRange.start, position) === 0;
            const named = isNear && (isNamed ? tag : this.tagNamedAt(position, tag.children ?? []));
            if (named) {
                return named;
            }
        }
        return undefined;
    }

    /** The tags around a tag, outermost first. */
    parentsOf(tag: Tag): Tag[] {
        if (!this.parents.has(tag) && !this.parents.has(this.tags[0])) {
            this.noteParents(this.tags, undefined);
        }
        const parent = this.parents.get(tag);
        return parent ? [...this.parentsOf(parent), parent] : [];
    }

    /** The tags with a name that are directly in a tag, or at the top of the file. */
    childrenNamed(parent: Tag | undefined, name: string): readonly Tag[] {
        const byName = remembered(this.childrenByName, parent, () => groupedBy(this.childrenOf(parent), tag => tag.name));
        return byName.get(name) ?? [];
    }

    /** The tags that have the name of a tag and stand beside it, including itself. */
    namesakesOf(tag: Tag): readonly Tag[] {
        return this.childrenNamed(this.parentsOf(tag).at(-1), tag.name);
    }

    /**
     * The tags directly in a tag or at the top of the file, without includes. Enumerators that are known beside their enum are
     * listed after it.
     */
    childrenOf(parent: Tag | undefined): Tag[] {
        const opensEnums = this.conventions.bareEnumerators === 'beside';
        return (parent ? (parent.children ?? []) : this.tags).flatMap(tag =>
            tag.kind === 'include' ? [] : opensEnums && tag.specifier === 'enum' ? [tag, ...(tag.children ?? [])] : tag
        );
    }

    get packageLines(): Tag[] {
        return (this.packageTags ??= this.tags.filter(isPackageLine));
    }

    definitionOf(tag: Tag): Definition {
        const { type, parameters, protection } = tag;
        return Object.assign(this.definitions.of(tag, this.parentsOf(tag)), { type, parameters, protection });
    }

    /** The full name of the innermost of some nested tags. At the top of a file, it is that of the file's package. */
    scopeIn(around: readonly Tag[]): string | undefined {
        return this.definitions.scopeIn(around);
    }

    private get definitions(): TagDefinitions {
        return (this.tagDefinitions ??= new TagDefinitions(this));
    }

    private noteParents(tags: readonly Tag[], parent: Tag | undefined): void {
        for (const tag of tags) {
            this.parents.set(tag, parent);
            this.noteParents(tag.children ?? [], tag);
        }
    }

    /** The tag of a type that is spelled out in a span and stands in no outline. */
    private async adopt(type: InnerType, parent: Tag | undefined): Promise<Tag | undefined> {
        const tag = this.language && (await tagOfInnerType(this.source, this.language, type));
        this.noteParents(tag ? [tag] : [], parent);
        return tag;
    }

    private async readInnerTypes({ innerTypes = [] }: Scopes): Promise<Tag[]> {
        const tags: Tag[] = [];
        for (const type of innerTypes) {
            const tag = await this.adopt(type, this.tagsAround(type.start).at(-1));
            tags.push(...(tag ? [tag] : []));
        }
        return tags;
    }

    private async readScopes(language: TagLanguage, piece: Tag | undefined): Promise<Scopes | undefined> {
        const span = piece && this.spanOf(piece);
        const locals =
            piece && span && this.isForBulk && 'quickLocals' in language
                ? language.quickLocals?.((await this.code()).text, this.offsetAt(piece.selectionRange.end), span.end)
                : undefined;
        return locals ? { locals, imports: [], calls: [] } : scopesOf(this.source, language, span);
    }
}

function withoutRegions(tags: Tag[]): Tag[] {
    return tags.flatMap(tag => {
        tag.children &&= withoutRegions(tag.children);
        return tag.kind === 'region' ? (tag.children ?? []) : tag;
    });
}
