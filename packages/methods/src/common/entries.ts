import { Protection, Tag } from '@ecb/tags/lib/model/tag';

/** A tag in the place where it is shown. */
export interface Entry {
    /** No position is part of it, so that a row keeps its state across edits. */
    key: string;
    tag: Tag;
    children: Entry[];
    /** A member's definition takes it from its declaration. */
    protection?: Protection;
    /** It holds members that are defined outside it. */
    adopts?: boolean;
    /** Blocks such as Rust's `impl`, which have given it their members and have no row. */
    blocks?: Tag[];
}

/** The specifier of a type that is not defined here, and stands for its members that are. */
export const GROUP = 'group';

type Scope = Pick<Entry, 'children'>;

export function entriesOf(tags: readonly Tag[], groupsMembers: boolean): Entry[] {
    const file = { children: toEntries(tags) };
    if (groupsMembers) {
        new Grouping().regroup([file]);
    }
    assignKeys(file.children, '');
    return file.children;
}

export function isTraitImpl({ specifier, parents }: Tag): boolean {
    return specifier === 'impl' && parents !== undefined;
}

function toEntries(tags: readonly Tag[] = []): Entry[] {
    const entries: Entry[] = [];
    for (const tag of tags) {
        const entry: Entry = { key: '', tag, children: toEntries(tag.children), protection: tag.protection };
        // A region is no scope, so the includes in it are its parent's. If it held nothing else, it goes with them.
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

function assignKeys(entries: readonly Entry[], parentKey: string): void {
    const occurrences = new Map<string, number>();
    for (const entry of entries) {
        const { kind, prototype, name, parents } = entry.tag;
        const identity = `${prototype ? 'prototype' : kind} ${isTraitImpl(entry.tag) ? parents?.[0] : name}`;
        const occurrence = (occurrences.get(identity) ?? 0) + 1;
        occurrences.set(identity, occurrence);
        entry.key = `${parentKey}\n${identity} ${occurrence}`;
        if (entry.children.length > 0) {
            assignKeys(entry.children, entry.key);
        }
    }
}

function ownerOf(tag: Tag): string | undefined {
    return tag.specifier === 'impl' ? tag.name : tag.owner;
}

/** Moves each member that is defined outside its type under that type, or under a group that stands for it. */
class Grouping {
    protected readonly namesByScope = new Map<Scope, Map<string, Entry[]>>();

    /** The scopes run from the one to regroup outwards. */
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
                    key: '',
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

    /** A namespace can be opened twice, and in JavaScript a function can be a class. */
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
        let names = this.namesByScope.get(scope);
        if (!names) {
            names = new Map();
            for (const entry of scope.children.filter(({ tag }) => !ownerOf(tag))) {
                const namesakes = names.get(entry.tag.name) ?? [];
                namesakes.push(entry);
                names.set(entry.tag.name, namesakes);
            }
            this.namesByScope.set(scope, names);
        }
        return names.get(name) ?? [];
    }
}
