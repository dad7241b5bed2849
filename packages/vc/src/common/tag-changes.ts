import { tagIdentity } from '@ecb/core/lib/common/editor/tag-place';
import { languageById } from '@ecb/tags/lib/languages';
import { SourceText } from '@ecb/tags/lib/model/source-text';
import { Tag } from '@ecb/tags/lib/model/tag';
import { docCommentLine } from '@ecb/tags/lib/reading/doc-comments';

export interface TaggedText {
    tags: readonly Tag[];
    lines: readonly string[];
}

export interface TagChange {
    state: 'added' | 'edited';
    base?: Tag;
}

type TextOfTag = (tag: Tag) => string;

/** The tags of a text that are new or differ from their counterparts in its base. One that has only moved is not among them. */
export function changedTags(now: TaggedText, base: TaggedText, languageId: string): Map<Tag, TagChange> {
    const [textNow, textInBase] = [now, base].map(({ lines }) => tagTexts(lines, languageId));
    const changes = new Map<Tag, TagChange>();
    const originals = byAddress(base.tags);
    for (const [address, tags] of byAddress(now.tags)) {
        const left = originals.get(address) ?? [];
        const differing = withoutTwins(tags, textNow, left, textInBase);
        // Of overloads, one with the same parameters is the counterpart, and else the next in order.
        const sameParameters = differing.map(tag => take(left, other => parametersOf(other) === parametersOf(tag)));
        differing.forEach((tag, index) => {
            const counterpart = sameParameters[index] ?? left.shift();
            changes.set(tag, counterpart ? { state: 'edited', base: counterpart } : { state: 'added' });
        });
    }
    return changes;
}

/** Takes the tags that have an equal in `left` out of both lists. */
function withoutTwins(tags: readonly Tag[], textNow: TextOfTag, left: Tag[], textInBase: TextOfTag): Tag[] {
    const twins = new Map<string, Tag[]>();
    left.forEach(tag => append(twins, textInBase(tag), tag));
    const taken = new Set<Tag | undefined>();
    const differing = tags.filter(tag => {
        const twin = twins.get(textNow(tag))?.pop();
        taken.add(twin);
        return !twin;
    });
    left.splice(0, left.length, ...left.filter(tag => !taken.has(tag)));
    return differing;
}

/** A tag that is put into a region, such as an `#ifdef`, is still the same. */
function byAddress(tags: readonly Tag[], outer = '', all = new Map<string, Tag[]>()): Map<string, Tag[]> {
    for (const tag of tags) {
        const address = `${outer}\n${tagIdentity(tag)}${tag.prototype ? ';' : ''}`;
        append(all, address, tag);
        byAddress(tag.children ?? [], tag.kind === 'region' ? outer : address, all);
    }
    return all;
}

/** A tag's text includes the comment above it as that is written, and the white space around it on lines that it has to itself. */
function tagTexts(lines: readonly string[], languageId: string): TextOfTag {
    const syntax = languageById(languageId)?.comments;
    let source: SourceText | undefined;
    return ({ range: { start, end }, doc = '' }) => {
        const own = lines.slice(start.line, end.line + 1);
        if (own.length === end.line - start.line + 1) {
            const last = own.pop()!;
            own.push(isBlank(last.slice(end.character)) ? last : last.slice(0, end.character));
        }
        // A section reaches to the next one, with the blank lines before that.
        own.length = own.findLastIndex(line => !isBlank(line)) + 1;
        if (!isBlank(own[0]?.slice(0, start.character) ?? '')) {
            return `${doc}\0${own.join('\n').slice(start.character)}`;
        }
        const first = doc && syntax ? docCommentLine(start, (source ??= new SourceText(lines.join('\n'))), syntax) : start.line;
        return `${doc}\0${[...lines.slice(first, start.line), ...own].join('\n')}`;
    };
}

function isBlank(text: string): boolean {
    return !/\S/.test(text);
}

function parametersOf({ parameters = [] }: Tag): string {
    return parameters.map(({ name, type }) => type ?? name).join();
}

function append(lists: Map<string, Tag[]>, key: string, tag: Tag): void {
    (lists.get(key) ?? lists.set(key, []).get(key)!).push(tag);
}

function take(tags: Tag[], test: (tag: Tag) => boolean): Tag | undefined {
    const index = tags.findIndex(test);
    return index < 0 ? undefined : tags.splice(index, 1)[0];
}
