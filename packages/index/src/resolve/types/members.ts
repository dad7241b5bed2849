import { Tag } from '@ecb/tags';
import * as path from 'node:path';
import { candidateOf, Definition, Reason } from '../../model/definition';
import { distanceBetween } from '../../model/path-distance';
import { isBlock } from '../../model/tag-definitions';
import { Link } from '../../store/entry';
import { LookupContext } from '../lookup-context';
import { Container, localMeaning, Meaning, tagMeaning, Value, WrittenType } from '../meaning';
import { SourceUnit } from '../text/source-unit';

type TagContainer = Extract<Container, { of: 'tag' }>;

/** A type with more ancestors than this is the result of names that were matched wrongly. */
const MAX_ANCESTORS = 64;
const PROPERTY = /^(?:(?:readonly|async|get|set)\s+)*([\p{L}_$][\p{L}\p{N}_$]*)\??\s*(?:[:(<]|$)/du;

/** Lists the members of types and modules: those in their bodies, those defined outside them, and the inherited ones. */
export class Members {
    constructor(private readonly lookup: LookupContext) {}

    /** The members of a value that have a name, or all if no name is given. A type's own come before those of its parents. */
    async named(value: Value, name: string | undefined, reason: Reason = 'receiver'): Promise<Meaning[]> {
        const found: Meaning[] = [];
        for (const { container, depth } of await this.withAncestors(value.containers)) {
            const origin = container.of === 'tag' ? { unit: container.unit, tag: container.tag, depth } : undefined;
            const bindings = container.of === 'files' ? undefined : container.bindings;
            for (const { candidate, unit, tag, local, property, files } of await this.ownMembers(container, name)) {
                found.push({ candidate: candidateOf(candidate, reason), unit, tag, local, property, files, origin, bindings });
            }
        }
        return found;
    }

    /** The containers, then their parents, then their grandparents and so on. `depth` counts the steps up. */
    async withAncestors(containers: readonly Container[]): Promise<{ container: Container; depth: number }[]> {
        const all = containers.map(container => ({ container, depth: 0 }));
        for (let index = 0; index < Math.min(all.length, MAX_ANCESTORS); index++) {
            const { container, depth } = all[index];
            for (const parent of container.of === 'tag' ? await this.parentsOf(container) : []) {
                const isNew =
                    parent.of !== 'tag' || !all.some(each => each.container.of === 'tag' && each.container.tag === parent.tag);
                all.push(...(isNew ? [{ container: parent, depth: depth + 1 }] : []));
            }
        }
        return all;
    }

    /** The parents of a type as they are written, including those that a block such as `impl Draw for Shape` adds. */
    writtenParentsOf(unit: SourceUnit, tag: Tag): WrittenType[] {
        const blocks = unit.namesakesOf(tag).filter(each => isBlock(each) && each !== tag);
        const bodies = tag.kind === 'type' ? [tag, ...blocks] : [];
        return bodies.flatMap(body => (body.parents ?? []).map(text => ({ text, unit, at: unit.nameOffsetOf(body) })));
    }

    private async parentsOf({ unit, tag, bindings }: TagContainer): Promise<Container[]> {
        const parents: Container[] = [];
        for (const written of this.writtenParentsOf(unit, tag)) {
            parents.push(...(await this.lookup.types.ofWritten({ ...written, bindings })).containers);
        }
        return parents;
    }

    private async ownMembers(container: Container, name: string | undefined): Promise<Meaning[]> {
        switch (container.of) {
            case 'files':
                return name === undefined
                    ? this.allExportedBy(container.files)
                    : this.lookup.imports.exportedBy(container.files, name);
            case 'braces':
                return (await this.inBraces(container)).filter(({ candidate }) => name === undefined || candidate.name === name);
            case 'tag':
                return this.ofTag(container, name);
        }
    }

    private async ofTag({ unit, tag }: TagContainer, name: string | undefined): Promise<Meaning[]> {
        const { hasPreprocessor, hasFlatNames, flatFiles } = unit.conventions;
        // With a preprocessor, two types of one name are the alternatives of an `#if`, and not two bodies of one type.
        const bodies = [...new Set([tag, ...unit.namesakesOf(tag)])].filter(
            each => each === tag || isBlock(each) || (each.kind === tag.kind && !hasPreprocessor)
        );
        const children = bodies.flatMap(body => (name === undefined ? unit.childrenOf(body) : unit.childrenNamed(body, name)));
        const inside = children.filter(child => !isBlock(child)).map(child => tagMeaning(unit, child, 'receiver'));
        const attributes = name !== undefined && inside.length > 0 ? [] : await this.attributesOf(unit, tag, name);
        const outside = hasFlatNames && flatFiles?.test(unit.path.toLowerCase()) ? [] : await this.outside(unit, tag, name);
        const places = new Set(inside.map(({ candidate }) => `${candidate.line} ${candidate.character}`));
        const isNew = (each: Definition): boolean => each.path !== unit.path || !places.has(`${each.line} ${each.character}`);
        const others = outside.filter(isNew).map(each => ({ candidate: candidateOf(each, 'receiver') }));
        return [...inside, ...attributes, ...others];
    }

    private async attributesOf(unit: SourceUnit, tag: Tag, name: string | undefined): Promise<Meaning[]> {
        if (!unit.conventions.hasAssignedMembers || tag.specifier !== 'class') {
            return [];
        }
        return (await unit.scopesAt(0)).locals
            .filter(local => local.role === 'attribute' && (name === undefined || local.name === name))
            .filter(local => unit.childrenNamed(tag, local.name).length === 0)
            .filter(local => unit.tagsAround(local.at).findLast(each => each.kind === 'type') === tag)
            .map(local => localMeaning(unit, local))
            .map(meaning => ({ ...meaning, candidate: { ...meaning.candidate, scope: tag.name } }));
    }

    /**
     * The members that are defined outside the body of their type or module: methods with a receiver, `impl` blocks, definitions
     * such as `Shape::area`, and what other files put into a namespace.
     */
    private async outside(unit: SourceUnit, tag: Tag, name: string | undefined): Promise<Definition[]> {
        const { catalog } = this.lookup;
        const { sharesDirectory, needsImports, definesMembersAnywhere } = unit.conventions;
        const isSpread = tag.kind === 'module' && name !== undefined && !needsImports;
        const link = isSpread ? Link.Name : Link.Member;
        const keyOf = (each: Pick<Definition, 'name'>): string => (isSpread ? each.name : `${tag.name}.${each.name}`);
        const stored = name === undefined ? await catalog.membersOf(tag.name) : await catalog.entries(link, keyOf({ name }));
        const { scope } = unit.definitionOf(tag);
        const fullName = `.${scope ? `${scope}.` : ''}${tag.name}`;
        const isIts = (each: Definition): boolean =>
            unit.sharesFamilyWith(each) &&
            (!sharesDirectory || path.dirname(each.path) === path.dirname(unit.path)) &&
            (definesMembersAnywhere || fullName.endsWith(`.${each.scope}`) || `.${each.scope}`.endsWith(fullName));
        // The index may not have seen this file yet, so its own entries are added.
        const own = name === undefined ? [] : (unit.entries.get(link + keyOf({ name })) ?? []);
        const found = [...own, ...stored].filter(isIts);
        const rivals = isSpread || found.length === 0 ? [] : await this.rivalsOf(unit, tag);
        const isNearest = ({ path: file }: Definition): boolean =>
            rivals.every(rival => file !== rival && distanceBetween(file, unit.path) <= distanceBetween(file, rival));
        // For a file that has changed, `current` returns all entries with the key, so they are filtered again.
        return (await catalog.current(link, keyOf, found.filter(isNearest))).filter(isIts);
    }

    /** The other files that define a type of the same name, to which a member may belong instead. */
    private async rivalsOf(unit: SourceUnit, tag: Tag): Promise<string[]> {
        const { scope } = unit.definitionOf(tag);
        const same = unit.conventions.typeBodies === 'reopened' ? [] : await this.lookup.catalog.entries(Link.Name, tag.name);
        return same
            .filter(
                each => each.kind === 'type' && each.scope === scope && each.path !== unit.path && unit.sharesFamilyWith(each)
            )
            .map(each => each.path);
    }

    private async inBraces({ unit, opener, isType }: Extract<Container, { of: 'braces' }>): Promise<Meaning[]> {
        const code = await unit.code();
        return code.itemsIn(opener, isType ? ',;\n' : ',').items.flatMap(item => {
            const match = PROPERTY.exec(code.text.slice(item.start, Math.min(item.end, item.start + 200)));
            if (!match?.indices) {
                return [];
            }
            const at = item.start + match.indices[1][0];
            const isMethod = /[(<]$/.test(match[0]);
            const property = { start: match[0].endsWith(':') ? item.start + match[0].length : at, end: item.end, isType };
            const type = isType && !isMethod ? code.slice(property).trim() : undefined;
            const place = { ...unit.placeAt(at), name: match[1], type, language: unit.language?.id };
            const kind = isMethod ? 'function' : 'variable';
            return { candidate: { ...place, kind, reach: 'member', reason: 'receiver' }, unit, property };
        });
    }

    private async allExportedBy(files: readonly string[]): Promise<Meaning[]> {
        const found: Meaning[] = [];
        for (const file of files) {
            const unit = await this.lookup.unitOf(file);
            const tags =
                unit?.childrenOf(undefined).filter(tag => !isBlock(tag) && !tag.owner && tag.specifier !== 'package') ?? [];
            found.push(...tags.map(tag => tagMeaning(unit as SourceUnit, tag, 'import')));
        }
        return found;
    }
}
