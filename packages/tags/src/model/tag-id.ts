import { addTo, groupedBy, remembered } from './maps';
import { Tag } from './tag';

/**
 * Identifies a tag within its file, as plain data that can be stored and sent. It holds no position and no region, so it stays
 * valid while the rest of the file and the tag's body are edited. `findTag` finds the tag again, and `tagKey` compares two ids.
 *
 * Tags of one scope with the same `name` are *namesakes*, as overloads are. Namesakes that also agree in `parameters`, `variant`
 * and `prototype` are *twins*, as the definitions of a function in two branches of an `#if` are. The members of twins share
 * one scope, so a function keeps its id when its namespace is opened once more above it.
 */
export interface TagId {
    /** The id of the nearest enclosing tag that is no region. */
    parent?: TagId;
    /** The tag's kind, owner and name, as in `function Shape area`. */
    name: string;
    /** The type of each parameter of a function, or its name where no type is written. */
    parameters: string[];
    /** The tag's specifier, followed by the result type of a function or the trait of an `impl` block. */
    variant: string;
    prototype: boolean;
    /** How many twins come before the tag, or -1 if that is not known. */
    twin: number;
    /** How many namesakes come before the tag within its parent. This and `namesakes` are hints for `findTag`, and no part of the key. */
    rank: number;
    /** How many namesakes there are within its parent, including the tag itself. */
    namesakes: number;
}

const idsByOutline = new WeakMap<readonly Tag[], Map<Tag, TagId>>();

/** The ids of all tags of a file at any depth, in source order. They are computed once for each array, which must not change. */
export function tagIdsOf(tags: readonly Tag[]): ReadonlyMap<Tag, TagId> {
    return remembered(idsByOutline, tags, () => {
        const ids = new Map<Tag, TagId>();
        const members = new Map<TagId | undefined, TagId[]>();
        const repeated = repeatedNames(tags);
        const describe = (tag: Tag, parent?: TagId): void => {
            const id = loneId(tag, parent);
            ids.set(tag, id);
            // Most tags have neither namesakes nor members, and so need no numbers.
            if (tag.children?.length || repeated.has(tag.name)) {
                addTo(members, parent, id);
            }
            tag.children?.forEach(child => describe(child, tag.kind === 'region' ? parent : id));
        };
        tags.forEach(tag => describe(tag));
        numberScope(members.get(undefined) ?? [], members);
        return ids;
    });
}

/** A string that is unique in the file, and equal for two ids of the same tag as long as its own signature is not edited. */
export function tagKey(id: TagId): string {
    return scopeKey(id) + (id.twin === 0 ? '' : `\t${id.twin}`);
}

/** The key without the number of the twin. It starts the keys of the tag's members, where a line break follows it. */
export function scopeKey(id: TagId | undefined): string {
    return id ? `${scopeKey(id.parent)}\n${id.name}(${id.parameters.join()})${id.variant}${id.prototype ? ';' : ''}` : '';
}

/**
 * Finds the tag that an id stands for in a later version of its file, in linear time. If no namesake has the id's signature, their
 * number decides. With as many as before, the signature was edited. With fewer, the tag was removed. With more, it is the most similar one.
 */
export function findTag(tags: readonly Tag[], id: TagId | undefined): Tag | undefined {
    const found = id && findId([...tagIdsOf(tags).values()], id);
    return found && [...tagIdsOf(tags)].find(([, each]) => each === found)?.[0];
}

function findId(all: readonly TagId[], id: TagId): TagId | undefined {
    const parent = id.parent && findId(all, id.parent);
    if (id.parent && !parent) {
        return undefined;
    }
    const scope = scopeKey(parent);
    const namesakes = all.filter(other => other.name === id.name && scopeKey(other.parent) === scope);
    const twins = namesakes.filter(other => differences(id, other) === 0);
    const inScope = twins.length > 0 ? twins : namesakes;
    // The twins of the parent are searched only if the parent itself has no candidate.
    const inParent = inScope.filter(other => other.parent === parent);
    const candidates = inParent.length > 0 ? inParent : inScope;
    if (twins.length === 0 && candidates.length <= id.namesakes) {
        return candidates.length === id.namesakes ? candidates[id.rank] : undefined;
    }
    const order = twins.length > 0 && id.twin >= 0 ? 'twin' : 'rank';
    const distance = (other: TagId): number => differences(id, other) * all.length + Math.abs(other[order] - id[order]);
    return candidates.reduce((best, other) => (distance(other) < distance(best) ? other : best));
}

/** How many parts of two signatures differ. */
function differences(left: TagId, right: TagId): number {
    const shared = left.parameters.filter((type, index) => type === right.parameters[index]).length;
    const parameters = left.parameters.length + right.parameters.length - 2 * shared;
    return parameters + Number(left.variant !== right.variant) + Number(left.prototype !== right.prototype);
}

/** The names that more than one tag has, at any depth. */
function repeatedNames(tags: readonly Tag[], seen = new Set<string>(), repeated = new Set<string>()): Set<string> {
    for (const { name, children } of tags) {
        if (seen.size === seen.add(name).size) {
            repeated.add(name);
        }
        if (children) {
            repeatedNames(children, seen, repeated);
        }
    }
    return repeated;
}

/** The id that a tag has if it has no namesakes. */
function loneId(tag: Tag, parent: TagId | undefined): TagId {
    const { kind, owner = '', name, specifier = '', prototype = false } = tag;
    const parameters = (kind === 'function' && tag.parameters?.map(each => each.type ?? each.name)) || [];
    const detail = kind === 'function' ? tag.type : specifier === 'impl' ? tag.parents?.join() : undefined;
    const variant = detail ? `${specifier} ${detail}` : specifier;
    return { parent, name: `${kind} ${owner} ${name}`, parameters, variant, prototype, twin: 0, rank: 0, namesakes: 1 };
}

/** Numbers the namesakes and twins in a scope, and then those in the scopes below it. */
function numberScope(scope: readonly TagId[], members: ReadonlyMap<TagId | undefined, TagId[]>): void {
    for (const namesakes of groupedBy(scope, id => id.name).values()) {
        if (namesakes.length === 1 && !members.has(namesakes[0])) {
            continue;
        }
        for (const siblings of groupedBy(namesakes, id => id.parent).values()) {
            siblings.forEach((id, rank) => Object.assign(id, { rank, namesakes: siblings.length }));
        }
        for (const twins of groupedBy(namesakes, scopeKey).values()) {
            twins.forEach((id, twin) => (id.twin = twin));
            const below = twins.flatMap(id => members.get(id) ?? []);
            numberScope(below, members);
        }
    }
}
