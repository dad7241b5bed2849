import { parameterStyleOf } from '@ecb/tags/lib/model/signature';
import { Tag } from '@ecb/tags/lib/model/tag';
import { Entry, GROUP } from './entries';
import { decorationBelow, Look, MethodRow, TagRow } from './method-row';
import { RowOptions, Sort } from './row-options';
import { CLASS_NAMES, classOf, TAG_CLASSES, TagClass } from './tag-class';
import { EntryTest, lastName, protectionOf, PROTECTIONS } from './tag-filter';
import { typeNamed } from './tag-search';

interface Context extends Look {
    passes?: EntryTest;
}

/** Tags of these classes say what a scope builds on, and do not count as its contents. */
const ASIDES: TagClass[] = ['include', 'parent'];
/** If a tag of these classes is hidden, the tags inside it are still shown. */
const WRAPPERS: TagClass[] = ['module', 'region'];
const NAME_ORDER = new Intl.Collator('en', { numeric: true, sensitivity: 'accent' });

/** The rows of a file. An entry that fails the test is left out, unless it leads to one that passes. */
export function methodRows(
    entries: readonly Entry[],
    language: string,
    options: RowOptions,
    passes?: EntryTest,
    decorationOf?: Look['decorationOf']
): MethodRow[] {
    const context = { options, passes, decorationOf, written: parameterStyleOf(language) };
    return arranged(tagRows(entries, [], context), undefined, context);
}

/** The rows from the top down to the row of a tag. Of the nested `tags`, the innermost one that has a row is used. */
export function rowPathOf(rows: readonly MethodRow[], tags: readonly Tag[]): MethodRow[] {
    for (const tag of tags.toReversed()) {
        const path = pathTo(rows, tag);
        if (path) {
            return path;
        }
    }
    return [];
}

function pathTo(rows: readonly MethodRow[], tag: Tag): MethodRow[] | undefined {
    for (const row of rows) {
        const { entry, children } = row;
        const below = entry?.tag === tag || entry?.blocks?.includes(tag) ? [] : children.length > 0 && pathTo(children, tag);
        if (below) {
            return [row, ...below];
        }
    }
    return undefined;
}

function tagRows(entries: readonly Entry[], outer: readonly Entry[], context: Context): MethodRow[] {
    const { options, passes } = context;
    const separates = separatesPrototypes(outer, options);
    const rows: MethodRow[] = [];
    for (const entry of entries) {
        const tagClass = separates ? classOf(entry.tag) : entry.tag.kind;
        const isHidden = options.display[tagClass] === 'hidden';
        if (isHidden && !WRAPPERS.includes(tagClass)) {
            continue;
        }
        const members = entry.children.length > 0 ? tagRows(entry.children, [...outer, entry], context) : [];
        const isWanted = passes?.(entry, outer) ?? true;
        if (isHidden) {
            members.forEach(member => rows.push(member));
        } else if (isWanted || members.length > 0) {
            const children = entry.tag.parents ? [...parentRows(entry, context), ...members] : members;
            const row = new TagRow(entry, tagClass, children.length > 0 ? arranged(children, entry, context) : children, context);
            row.dimmed = !isWanted;
            row.startsExpanded = members.length > 0 && (passes !== undefined || startsExpanded(entry, options));
            rows.push(row);
        }
    }
    return rows;
}

/**
 * With `auto`, a type that only declares its members, as in a header or an interface, lists them as functions, since it has
 * nothing else to show.
 */
function separatesPrototypes(outer: readonly Entry[], { separatePrototypes }: RowOptions): boolean {
    const scope = outer.findLast(({ tag }) => tag.kind !== 'region');
    return separatePrototypes === 'auto' ? scope?.tag.kind !== 'type' || scope.adopts === true : separatePrototypes === 'always';
}

function startsExpanded({ tag, adopts }: Entry, { expandedTypes }: RowOptions): boolean {
    return [tag.kind, tag.specifier, adopts && GROUP].some(name => name && expandedTypes.includes(name));
}

function parentRows({ key, tag }: Entry, { options, passes }: Context): MethodRow[] {
    const isShown = (name: string): boolean =>
        !options.hiddenParents.some(hidden => hidden === name || hidden === lastName(name));
    const hasParents = !passes && options.display.parent !== 'hidden' && tag.specifier !== 'impl';
    return [...new Set(hasParents ? tag.parents : [])].filter(isShown).map(name => ({
        key: `${key}\nparent ${name}`,
        name,
        nameRole: options.colours ? 'type' : undefined,
        icon: options.icons ? 'codicon codicon-type-hierarchy-super ecb-tag-type' : undefined,
        states: ['parent'],
        context: 'parent',
        heir: tag,
        tagClass: 'parent',
        children: []
    }));
}

/**
 * Orders the rows under one parent. Buckets come first. All other rows that are sorted by position stay together in the order of
 * the source.
 */
function arranged(rows: MethodRow[], parent: Entry | undefined, context: Context): MethodRow[] {
    const { display, sort, openLoneBuckets } = context.options;
    const byClass = new Map<TagClass, MethodRow[]>(CLASS_NAMES.map(tagClass => [tagClass, []]));
    rows.forEach(row => byClass.get(row.tagClass)!.push(row));
    const present = CLASS_NAMES.filter(tagClass => byClass.get(tagClass)!.length > 0);
    const contents = present.filter(tagClass => !ASIDES.includes(tagClass));
    const isFlat = (tagClass: TagClass): boolean =>
        display[tagClass] === 'flattened' || (openLoneBuckets && parent !== undefined && contents.join() === tagClass);
    const areAllInBuckets = openLoneBuckets && !contents.some(isFlat);
    const sortedRows = (tagClass: TagClass): MethodRow[] => sorted(byClass.get(tagClass)!, sort[tagClass]);

    const buckets = present
        .filter(tagClass => !isFlat(tagClass))
        .map(tagClass => {
            const isOpen = display[tagClass] === 'expanded' || context.passes || (areAllInBuckets && contents.includes(tagClass));
            return bucketRow(tagClass, parent, sortedRows(tagClass), Boolean(isOpen), context);
        });
    const inPlace = present.filter(tagClass => isFlat(tagClass) && sort[tagClass] === 'position');
    const blocks = present.filter(isFlat).map(tagClass => {
        if (!inPlace.includes(tagClass)) {
            return sortedRows(tagClass);
        }
        return tagClass === inPlace[0] ? rows.filter(row => inPlace.includes(row.tagClass)) : [];
    });
    return buckets.concat(...blocks);
}

function bucketRow(
    tagClass: TagClass,
    parent: Entry | undefined,
    children: MethodRow[],
    isOpen: boolean,
    { options }: Look
): MethodRow {
    const [name, icon] = TAG_CLASSES[tagClass];
    return {
        key: `${parent?.key ?? ''}\n${name}`,
        name,
        count: children.length,
        icon: options.icons ? `codicon codicon-${icon} ecb-bucket-icon` : undefined,
        get decoration() {
            return decorationBelow(children);
        },
        get states() {
            return this.decoration && [this.decoration.state];
        },
        context: 'bucket',
        bucket: true,
        expandable: true,
        startsExpanded: isOpen,
        ignoresLevels: options.levelIgnores.includes(tagClass),
        tagClass,
        children
    };
}

function sorted(rows: MethodRow[], sort: Sort): MethodRow[] {
    const rank = ({ entry }: MethodRow): number => PROTECTIONS.indexOf((entry && protectionOf(entry)) ?? 'public');
    const byName = (left: MethodRow, right: MethodRow): number => NAME_ORDER.compare(left.name, right.name);
    return sort === 'position'
        ? rows
        : rows.sort(sort === 'name' ? byName : (left, right) => rank(left) - rank(right) || byName(left, right));
}

/** The tag that a row leads to. The row of a parent or a group leads to the type of its name. Without that type, a group leads to its first block or member. */
export function targetOf({ entry, name }: MethodRow, tags: readonly Tag[]): Tag | undefined {
    if (entry && entry.tag.specifier !== GROUP) {
        return entry.tag;
    }
    return typeNamed(tags, name) ?? entry?.blocks?.[0] ?? entry?.children[0].tag;
}
