import { Import } from '@ecb/tags';
import * as path from 'node:path';
import { Definition } from '../../model/definition';
import { dotted, isBlock, isPackageLine } from '../../model/tag-definitions';
import { Link } from '../../store/entry';
import { LookupContext } from '../lookup-context';
import { fileMeaning, Meaning, Meanings, tagMeaning } from '../meaning';
import { fitsForm } from '../names/name-ranking';
import { SourceUnit } from '../text/source-unit';
import { Use } from '../text/use';

/** Follows a name through imports and re-exports to the file that defines it. */
export class Imports {
    constructor(private readonly lookup: LookupContext) {}

    /** What the include or the imported name at an offset means. It is undefined if neither is written there. */
    async writtenAt(unit: SourceUnit, offset: number): Promise<Meanings | undefined> {
        const covers = (at: number | undefined, name = ''): boolean =>
            at !== undefined && at <= offset && offset <= at + name.length;
        const { imports } = await unit.scopesAt(offset);
        const entry = imports.find(
            each => each.original !== undefined && (covers(each.at, each.name) || covers(each.originalAt, each.original))
        );
        const meanings = entry ? await this.meaningsOf(unit, entry) : [];
        if (entry && meanings.length > 0) {
            return this.lookup.names.ranked(meanings, { unit, path: unit.path, name: entry.name, at: offset });
        }
        const include = entry ? undefined : unit.includeAt(offset);
        const items = include && (await this.targetsOf(unit, include.name));
        return items && { items, isClear: this.isClear(unit, include.name, items) };
    }

    /** Whether the first target of an include is clearly the one that is meant. */
    isClear(unit: SourceUnit, include: string, targets: readonly Meaning[]): boolean {
        return targets.length === 1 || this.lookup.catalog.modules.likeliestOf(unit, include).length === 1;
    }

    /** The files that an include may mean, the likeliest first. For a namespace, they are the places that declare it. */
    async targetsOf(unit: SourceUnit, include: string): Promise<Meaning[]> {
        const files = this.lookup.catalog.modules.filesOf(unit, include);
        if (files.length > 0) {
            return files.map(file => fileMeaning(path.basename(file), [file]));
        }
        const name = include.replace(/\.\*$/, '');
        const found = [
            ...(await this.stored(unit, name, each => each.kind === 'module')),
            ...(await this.stored(unit, dotted(name).replace(/^.*\./, ''), each => `${each.scope}.${each.name}` === dotted(name)))
        ];
        return unit.conventions.needsImports ? [] : found;
    }

    /** What a name means if the file imports it. If the module is not found, the import itself is the first answer. */
    async named(use: Use): Promise<Meanings | undefined> {
        const { unit, name, at } = use;
        const { names } = this.lookup;
        const imports = (await unit.scopesAt(at)).imports.filter(each => !each.isExport);
        const entry = imports.find(each => each.name === name);
        const meanings = entry ? await this.meaningsOf(unit, entry) : await this.throughWildcards(unit, imports, name);
        const fitting = meanings.filter(({ candidate }) => use.form === 'plain' || fitsForm(candidate, use));
        if (meanings.length > 0) {
            return names.ranked(fitting.length > 0 ? fitting : meanings, use);
        }
        if (!entry) {
            return undefined;
        }
        const guesses = entry.original ? (await names.byName({ ...use, name: entry.original })).items : [];
        const line: Meaning = { candidate: { ...importDefinition(unit, entry), scope: entry.module, reason: 'file' } };
        const items = [line, ...guesses.filter(({ candidate }) => candidate.reach !== 'member')];
        return { items, isClear: items.length === 1 };
    }

    /** What the module that consists of `files` exports under a name. */
    exportedBy(files: readonly string[], name: string): Promise<Meaning[]> {
        return this.lookup.once(`export ${files[0]} ${name}`, [], async () => {
            const unit = await this.lookup.unitOf(files[0]);
            if (!unit || unit.conventions.sharesDirectory) {
                const isInPackage = (each: Definition): boolean => each.reach !== 'member' && files.includes(each.path);
                return unit ? this.stored(unit, name, isInPackage) : [];
            }
            const own = this.definedIn(unit, name);
            const { imports } = own.length > 0 && name !== 'default' ? { imports: [] } : await unit.scopesAt(0);
            const handedOn = imports.filter(each => each.isExport || !unit.conventions.hasExplicitExports);
            const entry = handedOn.find(each => each.name === name) ?? imports.find(each => each.name === name);
            const inner = own.length > 0 ? [] : this.lookup.catalog.modules.submoduleOf(unit.path, name);
            const found = entry ? await this.meaningsOf(unit, entry) : own;
            const meant = found.length === 0 && inner.length > 0 ? [fileMeaning(name, inner)] : found;
            return meant.length > 0 ? meant : this.throughWildcards(unit, handedOn, name);
        });
    }

    private definedIn(unit: SourceUnit, name: string): Meaning[] {
        const { exportsObject } = unit.conventions;
        return [undefined, ...(exportsObject ? unit.childrenNamed(undefined, exportsObject) : [])]
            .flatMap(parent => unit.childrenNamed(parent, name))
            .filter(
                tag =>
                    !isBlock(tag) && !isPackageLine(tag) && (!tag.owner || (exportsObject && tag.owner.endsWith(exportsObject)))
            )
            .map(tag => tagMeaning(unit, tag, 'import'));
    }

    private meaningsOf(unit: SourceUnit, { name, at, module, original }: Import): Promise<Meaning[]> {
        return this.lookup.once(`import ${unit.path} ${at} ${name}`, [], async () => {
            if (module === '' && original !== undefined) {
                const own = this.definedIn(unit, original);
                const entry = (await unit.scopesAt(at)).imports.find(each => each.name === original && !each.isExport);
                return own.length > 0 || !entry ? own : this.meaningsOf(unit, entry);
            }
            if (!unit.conventions.needsImports) {
                return this.stored(unit, original ?? name, each => each.scope === dotted(module));
            }
            const files = this.filesOf(unit, module);
            if (original === undefined || files.length === 0) {
                return files.length > 0 ? [fileMeaning(name, files)] : this.inlineModule(unit, module, original);
            }
            const found = await this.exportedBy(files, original);
            if (found.length > 0) {
                return found;
            }
            // A default export that has no name is mostly defined under the name that its importers give it.
            const same =
                original === 'default' ? await this.exportedBy(files, name) : await this.inlineModule(unit, module, original);
            return same.length > 0 || original !== 'default' ? same : [fileMeaning(name, files)];
        });
    }

    /** What a name means in a module or an enum within a file, to which the path of an import leads. */
    private async inlineModule(unit: SourceUnit, module: string, name: string | undefined): Promise<Meaning[]> {
        const last = module.replace(/^.*::/, '');
        const isWithin = (each: Definition): boolean =>
            unit.conventions.parentWords.includes(last)
                ? each.path === unit.path && !each.scope
                : `.${each.scope}`.endsWith(`.${last}`);
        return name && unit.conventions.hasInlineModules ? this.stored(unit, name, isWithin) : [];
    }

    private async throughWildcards(unit: SourceUnit, imports: readonly Import[], name: string): Promise<Meaning[]> {
        const wildcards = imports.filter(each => each.name === '*');
        if (!unit.conventions.needsImports || wildcards.length === 0) {
            const scopes = wildcards.map(({ module }) => dotted(module));
            const isInScopes = (each: Definition): boolean => each.reach === 'member' && scopes.includes(each.scope ?? '');
            return scopes.length > 0 ? this.stored(unit, name, isInScopes) : [];
        }
        // Each module that is tried must be read, so those come first that the index shows to define the name or to be near it.
        const definers = (await this.lookup.catalog.entries(Link.Name, name)).map(each => each.path);
        const promise = ([file]: string[]): number =>
            2 * Number(definers.includes(file)) + Number(definers.some(each => each.startsWith(path.dirname(file))));
        const targets = wildcards.map(({ module }) => this.filesOf(unit, module)).filter(files => files.length > 0);
        for (const files of targets.sort((left, right) => promise(right) - promise(left))) {
            const found = await this.exportedBy(files, name);
            if (found.length > 0) {
                return found;
            }
        }
        return [];
    }

    private filesOf(unit: SourceUnit, module: string): string[] {
        const files = this.lookup.catalog.modules.filesOf(unit, module);
        return unit.conventions.sharesDirectory ? files : files.slice(0, 1);
    }

    private async stored(unit: SourceUnit, name: string, test: (definition: Definition) => boolean): Promise<Meaning[]> {
        const { catalog } = this.lookup;
        const isWanted = (each: Definition): boolean => unit.sharesFamilyWith(each) && test(each);
        const stored = (await catalog.entries(Link.Name, name)).filter(isWanted);
        const found = await catalog.current(Link.Name, name, stored.slice(0, 100));
        return found.filter(isWanted).map(definition => ({ candidate: { ...definition, reason: 'import' } }));
    }
}

/** Stands for an import itself, where the definition behind it is unknown or of no interest. */
export function importDefinition(unit: SourceUnit, { name, at }: Import): Definition {
    return { ...unit.placeAt(at), name, kind: 'include', specifier: 'import' };
}
