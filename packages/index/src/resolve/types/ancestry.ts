import { Tag } from '@ecb/tags';
import { isBlock } from '../../model/tag-definitions';
import { closerIn } from '../../model/type-text';
import { Link } from '../../store/entry';
import { Ancestor, LookupContext } from '../lookup-context';
import { Container, keyOfBindings, TagContainer, Value, WrittenType } from '../meaning';
import { SourceUnit } from '../text/source-unit';

/** A type with more ancestors than this is the result of names that were matched wrongly. */
const MAX_ANCESTORS = 64;
const MAX_BLOCKS = 100;
/** A parent that adds no members. */
const EMPTY_PARENT = /^(?:object|Object|Generic|Protocol|ABC|Serializable|Cloneable|Sized|Send|Sync|Copy)$/;

/** Follows the parents of types. */
export class Ancestry {
    constructor(private readonly lookup: LookupContext) {}

    /** The containers, each followed by its ancestors. A type comes before its parents, and an earlier parent before a later one. */
    async of(containers: readonly Container[]): Promise<Ancestor[]> {
        const all: Ancestor[] = [];
        for (const [root, container] of containers.entries()) {
            const nodes: (Ancestor & { parents: number[] })[] = [{ container, depth: 0, root, parents: [] }];
            for (let index = 0; index < Math.min(nodes.length, MAX_ANCESTORS); index++) {
                const { container: child, depth, parents } = nodes[index];
                for (const parent of child.of === 'tag' ? (await this.parentsOf(child)).flatMap(value => value.containers) : []) {
                    const known = nodes.findIndex(
                        each => parent.of === 'tag' && each.container.of === 'tag' && each.container.tag === parent.tag
                    );
                    parents.push(known >= 0 ? known : nodes.push({ container: parent, depth: depth + 1, root, parents: [] }) - 1);
                }
            }
            const [order, visited] = [[] as Ancestor[], new Set<number>()];
            const visit = (index: number): void => {
                if (visited.size < visited.add(index).size) {
                    nodes[index].parents.toReversed().forEach(visit);
                    order.unshift(nodes[index]);
                }
            };
            visit(0);
            all.push(...(container.of === 'tag' && container.unit.conventions.embedsParents ? nodes : order));
        }
        return all;
    }

    /** The ancestors of a value that are defined outside the tree. */
    async outsideParentsOf({ containers }: Value): Promise<Value[]> {
        const found: Value[] = [];
        for (const { container } of await this.of(containers)) {
            const parents = container.of === 'tag' ? await this.parentsOf(container) : [];
            found.push(...parents.filter(({ outside }) => outside && !EMPTY_PARENT.test(outside.owner ?? '')));
        }
        return found;
    }

    /** The parents of a type as they are written, including those that a block such as `impl Draw for Shape` adds. */
    async writtenParentsOf(unit: SourceUnit, tag: Tag): Promise<WrittenType[]> {
        const written: WrittenType[] = [];
        for (const { unit: home, tag: body } of tag.kind === 'type' ? await this.bodiesOf(unit, tag) : []) {
            const at = home.offsetAt(body.selectionRange.end);
            const { text: code } = home.conventions.hasUntypedLiterals && body.parents ? await home.code() : { text: '' };
            const head = code.slice(at, at + 1000);
            // Some outlines leave the type arguments of a parent out.
            const withArguments = (text: string): string => {
                const start = head.indexOf(` ${text}<`) + text.length + 1;
                return start > text.length ? text + head.slice(start, closerIn(head, start) + 1) : text;
            };
            // The parents are looked up at the name, where the type's own members hide nothing.
            written.push(
                ...(body.parents ?? []).map(text => ({ text: withArguments(text), unit: home, at: home.nameOffsetOf(body) }))
            );
        }
        return written;
    }

    private async bodiesOf(unit: SourceUnit, tag: Tag): Promise<{ unit: SourceUnit; tag: Tag }[]> {
        const { lookup } = this;
        const { definesMembersAnywhere, typeBodies, mergesDeclarations } = unit.conventions;
        const bodies = [
            tag,
            ...unit
                .namesakesOf(tag)
                .filter(each => each !== tag && (isBlock(each) || (mergesDeclarations && each.kind === 'type')))
        ].map(each => ({ unit, tag: each }));
        const link = isBlock(tag)
            ? undefined
            : definesMembersAnywhere
              ? Link.Block
              : typeBodies === 'reopened'
                ? Link.Name
                : undefined;
        const { scope } = unit.definitionOf(tag);
        const entries = link
            ? (await lookup.entries(unit, link, tag.name)).filter(each => each.path !== unit.path && each.kind === 'type')
            : [];
        for (const entry of entries.filter(each => link === Link.Block || each.scope === scope).slice(0, MAX_BLOCKS)) {
            const located = await lookup.locate(entry);
            const [own] = located && link === Link.Block ? (await lookup.types.selfOf(located.unit, located.tag)).containers : [];
            bodies.push(...(located && (link === Link.Name || (own?.of === 'tag' && own.tag === tag)) ? [located] : []));
        }
        return bodies;
    }

    private parentsOf({ unit, tag, bindings }: TagContainer): Promise<Value[]> {
        return this.lookup.once(`parents ${unit.path} ${unit.nameOffsetOf(tag)} ${keyOfBindings(bindings)}`, [], async () => {
            const parents: Value[] = [];
            for (const written of await this.writtenParentsOf(unit, tag)) {
                parents.push(await this.lookup.types.ofWritten({ ...written, bindings }));
            }
            return parents;
        });
    }
}
