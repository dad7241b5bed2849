import { groupedBy, remembered } from '@ecb/tags/lib/model/maps';
import { Protection, Tag } from '@ecb/tags/lib/model/tag';
import { TagId, tagIdsOf, tagKey } from '@ecb/tags/lib/model/tag-id';

/** A tag at the place in the tree where Methods shows it, which may differ from its place in the source. */
export interface Entry {
    /** The key of the tag's id, so that the row keeps its expansion and selection across edits. */
    key: string;
    tag: Tag;
    children: Entry[];
    /** A member that is defined outside its type gets the protection of its declaration inside the type. */
    protection?: Protection;
    /** Whether the entry holds members that are defined outside it. */
    adopts?: boolean;
    /** The blocks, such as Rust's `impl`, whose members are shown under this entry. They have no rows of their own. */
    blocks?: Tag[];
}

/** The specifier of a made-up tag that gathers the members of a type which is defined in another file. */
export const GROUP = 'group';

type Scope = Pick<Entry, 'key' | 'children'>;

const entriesByTags = new WeakMap<readonly Tag[], { groupsMembers: boolean; entries: Entry[] }>();

/** The entries of a file. The last result for each outline is cached, so callers must not change it. */
export function entriesOf(tags: readonly Tag[], groupsMembers: boolean): Entry[] {
    const known = entriesByTags.get(tags);
    if (known?.groupsMembers === groupsMembers) {
        return known.entries;
    }
    const file = { key: '', children: toEntries(tags, tagIdsOf(tags)) };
    if (groupsMembers) {
        new Grouping().regroup([file]);
    }
    entriesByTags.set(tags, { groupsMembers, entries: file.children });
    return file.children;
}

export function isTraitImpl({ specifier, parents }: Tag): boolean {
    return specifier === 'impl' && parents !== undefined;
}

function toEntries(tags: readonly Tag[], ids: ReadonlyMap<Tag, TagId>): Entry[] {
    const entries: Entry[] = [];
    for (const tag of tags) {
        const entry: Entry = {
            key: tagKey(ids.get(tag)!),
            tag,
            children: toEntries(tag.children ?? [], ids),
            protection: tag.protection
        };
        // A region is no scope, so its includes move up to its parent. A region that held nothing else is dropped.
        const includes = tag.kind === 'region' ? entry.children.filter(child => child.tag.kind === 'include') : [];
        if (includes.length > 0) {
            includes.forEach(include => entries.push(include));
            entry.children = entry.children.filter(child => child.tag.kind !== 'include');
        }
        if (includes.length === 0 || entry.children.length > 0) {
            entries.push(entry);
        }
    }
    return entries;
}

function ownerOf(tag: Tag): string | undefined {
    return tag.specifier === 'impl' ? tag.name : tag.owner;
}

/** Moves each member that is defined outside its type under that type, or under a group that stands for it. */
class Grouping {
    protected readonly namesByScope = new Map<Scope, Map<string, Entry[]>>();

    /** Regroups the first of the scopes. The others are the scopes around it, from the innermost outwards. */
    regroup(scopes: readonly Scope[]): void {
        const [scope] = scopes;
        const own = scope.children;
        for (const entry of own.filter(({ children }) => children.length > 0)) {
            // The author has put a region's members together, so they stay in it.
            this.regroup(entry.tag.kind === 'region' ? [entry] : [entry, ...scopes]);
        }
        const groups = new Map<string, Entry>();
        const kept: Entry[] = [];
        for (const entry of own) {
            const owner = ownerOf(entry.tag);
            const host = owner && (this.find(owner.split(/::|\./), scopes) ?? groups.get(owner));
            if (!owner || host === scope) {
                kept.push(entry);
            } else if (host) {
                this.adopt(host, entry);
            } else {
                const { range, selectionRange } = entry.tag;
                const group: Entry = {
                    key: `${scope.key}\n${GROUP} ${owner}`,
                    tag: { name: owner, kind: 'type', specifier: GROUP, range, selectionRange },
                    children: []
                };
                groups.set(owner, group);
                kept.push(group);
                this.adopt(group, entry);
            }
        }
        scope.children = kept;
    }

    /**
     * Finds the entry for an owner's qualified name. A namespace can be opened several times, so an enclosing block of it is tried first.
     * A function can be an owner too, since JavaScript uses functions as classes.
     */
    protected find([first, ...rest]: string[], scopes: readonly Scope[]): Entry | undefined {
        for (const scope of scopes) {
            const namesakes = this.named(scope, first);
            for (const entry of [...namesakes.filter(open => scopes.includes(open)), ...namesakes]) {
                const { kind, prototype, specifier } = entry.tag;
                const canHost =
                    (kind === 'type' || kind === 'module' || kind === 'function') && !prototype && specifier !== 'constructor';
                const found = canHost && (rest.length > 0 ? this.find(rest, [entry]) : entry);
                if (found) {
                    return found;
                }
            }
        }
        return undefined;
    }

    protected adopt(host: Entry, member: Entry): void {
        const { tag } = member;
        host.adopts = true;
        if (tag.specifier === 'impl' && !isTraitImpl(tag)) {
            (host.blocks ??= []).push(tag);
            member.children.forEach(child => host.children.push(child));
            return;
        }
        const declarations = this.named(host, tag.name);
        const types = ({ parameters }: Tag): string | undefined => parameters?.map(({ type }) => type).join();
        member.protection ??= (declarations.find(other => types(other.tag) === types(tag)) ?? declarations[0])?.protection;
        host.children.push(member);
        if (tag.kind === 'type' && tag.owner) {
            this.namesByScope.get(host)?.set(tag.name, [member, ...declarations]);
        }
    }

    protected named(scope: Scope, name: string): Entry[] {
        const own = (): Entry[] => scope.children.filter(({ tag }) => !ownerOf(tag));
        return remembered(this.namesByScope, scope, () => groupedBy(own(), ({ tag }) => tag.name)).get(name) ?? [];
    }
}
