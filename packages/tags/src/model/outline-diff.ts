import { languageById } from '../languages';
import { docCommentLine } from '../reading/doc-comments';
import { groupedBy } from './maps';
import { SourceText } from './source-text';
import { Tag } from './tag';
import { scopeKey, TagId, tagIdsOf } from './tag-id';

/** One version of a file. */
export interface TaggedText {
    tags: readonly Tag[];
    lines: readonly string[];
}

/** A tag that differs between two versions of a file. An added tag has no `before`, and a removed tag has no `after`. */
export interface TagChange {
    before?: Tag;
    after?: Tag;
}

interface Item {
    tag: Tag;
    id: TagId;
    /** The names of the tag and of those around it, without their signatures. */
    path: string;
    text: string;
    partner?: Item;
}

/** What two tags must share to be taken for the same. Each rule pairs, in source order, the tags that the stricter ones have left. */
const PAIRING_RULES: ((item: Item) => string)[] = [
    ({ id, text }) => `${scopeKey(id)}\0${text}`,
    ({ id }) => scopeKey(id),
    ({ path, text }) => `${path}\0${text}`,
    ({ path, id }) => `${path}\0${id.parameters.join()}`,
    // An overload that gains or loses parameters usually keeps its first one.
    ({ path, id }) => `${path}\0${id.parameters[0]}`,
    ({ path }) => path
];

/**
 * The tags at any depth that were added or edited, in the order of the later version, followed by those that were removed.
 * A tag that has only moved within its scope, or into or out of a region, has not changed. An edit of a member also changes
 * the tags around it. A renamed tag counts as one that was removed and one that was added, and so does a prototype that got a body.
 */
export function diffOutlines(before: TaggedText, after: TaggedText, languageId: string): TagChange[] {
    const [earlier, later] = [itemsOf(before, languageId), itemsOf(after, languageId)];
    for (const keyOf of PAIRING_RULES) {
        const waiting = groupedBy(earlier.filter(({ partner }) => !partner).reverse(), keyOf);
        for (const item of later.filter(({ partner }) => !partner)) {
            item.partner = waiting.get(keyOf(item))?.pop();
            if (item.partner) {
                item.partner.partner = item;
            }
        }
    }
    return [
        ...later
            .filter(({ text, partner }) => text !== partner?.text)
            .map(({ tag, partner }) => ({ before: partner?.tag, after: tag })),
        ...earlier.filter(({ partner }) => !partner).map(({ tag }) => ({ before: tag }))
    ];
}

function itemsOf({ tags, lines }: TaggedText, languageId: string): Item[] {
    const textOf = tagTexts(lines, languageId);
    return [...tagIdsOf(tags)].map(([tag, id]) => ({ tag, id, path: pathOf(id), text: textOf(tag) }));
}

function pathOf(id: TagId | undefined): string {
    return id ? `${pathOf(id.parent)}\n${id.name}${id.prototype ? ';' : ''}` : '';
}

/** Gives the text by which a tag is compared. It includes the tag's doc comment, and the white space on lines that it shares with no other code. */
function tagTexts(lines: readonly string[], languageId: string): (tag: Tag) => string {
    const syntax = languageById(languageId)?.comments;
    let source: SourceText | undefined;
    return ({ range: { start, end }, doc = '' }) => {
        const own = lines.slice(start.line, end.line + 1);
        if (own.length === end.line - start.line + 1) {
            const last = own.pop()!;
            own.push(isBlank(last.slice(end.character)) ? last : last.slice(0, end.character));
        }
        // The range of a section includes the blank lines before the next section, which are no change to it.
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
