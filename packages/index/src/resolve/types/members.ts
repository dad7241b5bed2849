import { Tag } from '@ecb/tags';
import * as path from 'node:path';
import { candidateOf, Definition, Reason } from '../../model/definition';
import { distanceBetween } from '../../model/path-distance';
import { isBlock } from '../../model/tag-definitions';
import { Link } from '../../store/entry';
import { Ancestor, LookupContext } from '../lookup-context';
import { Container, localMeaning, Meaning, TagContainer, tagMeaning, Value, WrittenType } from '../meaning';
import { inNamespace } from '../modules/namespaces';
import { SourceUnit } from '../text/source-unit';
import { Ancestry } from './ancestry';
import { embeddedIn, fromMacrosIn, inBraces } from './untagged-members';

/** Lists the members of types and modules: those in their bodies, those defined outside them, and the inherited ones. */
export class Members {
    private readonly ancestry: Ancestry;

    constructor(private readonly lookup: LookupContext) {
        this.ancestry = new Ancestry(lookup);
    }

    /** The members of a value that have a name, or all if no name is given. They come in the order in which a compiler looks for them. */
    async named(value: Value, name: string | undefined, reason: Reason = 'receiver'): Promise<Meaning[]> {
        const found: Meaning[] = [];
        for (const { container, depth, root } of await this.withAncestors(value.containers)) {
            const origin = container.of === 'tag' ? { unit: container.unit, tag: container.tag, depth, root } : undefined;
            const bindings = container.of === 'files' ? undefined : container.bindings;
            for (const { candidate, unit, tag, local, property, files, outside } of await this.ownMembers(container, name)) {
                found.push({
                    candidate: candidateOf(candidate, reason),
                    unit,
                    tag,
                    local,
                    property,
                    files,
                    origin,
                    bindings,
                    outside
                });
            }
        }
        return value.otherwise && (found.length === 0 || name === undefined)
            ? [...found, ...(await this.named(value.otherwise, name, reason))]
            : found;
    }

    withAncestors(containers: readonly Container[]): Promise<Ancestor[]> {
        return this.ancestry.of(containers);
    }

    outsideParentsOf(value: Value): Promise<Value[]> {
        return this.ancestry.outsideParentsOf(value);
    }

    writtenParentsOf(unit: SourceUnit, tag: Tag): Promise<WrittenType[]> {
        return this.ancestry.writtenParentsOf(unit, tag);
    }

    private async ownMembers(container: Container, name: string | undefined): Promise<Meaning[]> {
        switch (container.of) {
            case 'files':
                return name === undefined
                    ? this.allExportedBy(container.files)
                    : this.lookup.imports.exportedBy(container.files, name);
            case 'braces':
                return inBraces(this.lookup, container, name);
            case 'tag':
                return this.ofTag(container, name);
        }
    }

    private async ofTag({ unit, tag }: TagContainer, name: string | undefined): Promise<Meaning[]> {
        const { hasPreprocessor, hasFlatNames, hasInlineModules, embedsParents, needsImports } = unit.conventions;
        // With a preprocessor, two types of one name are the alternatives of an `#if`, and not two bodies of one type.
        const bodies = [...new Set([tag, ...unit.namesakesOf(tag)])].filter(
            each =>
                each === tag ||
                isBlock(each) ||
                (each.name !== '_' &&
                    (each.kind === tag.kind || (each.kind === 'module' && !hasInlineModules)) &&
                    (!hasPreprocessor || tag.kind === 'module'))
        );
        const children = bodies.flatMap(body => (name === undefined ? unit.childrenOf(body) : unit.childrenNamed(body, name)));
        const inside = children.filter(child => !isBlock(child)).map(child => tagMeaning(unit, child, 'receiver'));
        const attributes = name !== undefined && inside.length > 0 ? [] : await this.attributesOf(unit, tag, name);
        const isSpread = tag.kind === 'module' && name !== undefined && !needsImports && unit.hasScopes;
        const isClosed =
            isSpread ||
            tag.name === '_' ||
            (hasFlatNames && (inside.length > 0 || unit.conventions.flatFiles?.test(unit.path.toLowerCase())));
        const outside = isClosed ? [] : await this.outside(unit, tag, name);
        const places = new Set(inside.map(({ candidate }) => `${candidate.line} ${candidate.character}`));
        const isNew = (each: Definition): boolean => each.path !== unit.path || !places.has(`${each.line} ${each.character}`);
        const others = outside.filter(isNew).map(each => ({ candidate: candidateOf(each, 'receiver') }));
        const found = [...inside, ...attributes, ...others, ...(embedsParents ? await embeddedIn(unit, tag, name) : [])];
        if (isSpread) {
            const scope = unit.scopeIn([...unit.parentsOf(tag), tag]) ?? '';
            return [...found, ...(await inNamespace(this.lookup, { unit, path: unit.path, at: 0, name }, `::${scope}`))];
        }
        if (name !== undefined && tag.kind === 'module' && hasInlineModules) {
            return [
                ...found,
                ...(found.every(({ candidate }) => candidate.kind === 'module')
                    ? await this.lookup.imports.within(unit, tag, name)
                    : [])
            ];
        }
        return hasPreprocessor && tag.kind === 'type' && (found.length === 0 || name === undefined)
            ? [...found, ...(await fromMacrosIn(this.lookup, unit, tag, name))]
            : found;
    }

    private async attributesOf(unit: SourceUnit, tag: Tag, name: string | undefined): Promise<Meaning[]> {
        const { hasAssignedMembers, isUntyped } = unit.conventions;
        // In TypeScript an assignment declares nothing, so its member may be that of a parent which is outside the tree.
        if (!hasAssignedMembers || !isUntyped || tag.specifier !== 'class') {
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
        const { sharesDirectory, isIgnoredFile, needsImports, definesMembersAnywhere } = unit.conventions;
        const isSpread = tag.kind === 'module' && name !== undefined && !needsImports;
        const link = isSpread ? Link.Name : Link.Member;
        const keyOf = (each: Pick<Definition, 'name'>): string => (isSpread ? each.name : `${tag.name}.${each.name}`);
        const stored =
            name === undefined ? await catalog.membersOf(tag.name) : await this.lookup.entries(unit, link, keyOf({ name }));
        const { scope } = unit.definitionOf(tag);
        const fullName = `.${scope ? `${scope}.` : ''}${tag.name}`;
        const isIts = (each: Definition): boolean =>
            unit.sharesFamilyWith(each) &&
            (!sharesDirectory ||
                (path.dirname(each.path) === path.dirname(unit.path) &&
                    (each.path === unit.path || !isIgnoredFile?.(each.path)))) &&
            (definesMembersAnywhere || fullName.endsWith(`.${each.scope}`) || `.${each.scope}`.endsWith(fullName));
        const found = stored.filter(isIts);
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
