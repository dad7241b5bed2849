import { Import, Tag } from '@ecb/tags';
import { remembered } from '@ecb/tags/lib/model/maps';
import * as path from 'node:path';
import { candidateOf, Definition, Outside } from '../../model/definition';
import { dotted, isBlock, isPackageLine } from '../../model/tag-definitions';
import { Link } from '../../store/entry';
import { LookupContext } from '../lookup-context';
import { definedOutside, fileMeaning, Meaning, Meanings, tagMeaning, UNKNOWN, Value } from '../meaning';
import { SourceUnit } from '../text/source-unit';
import { Use } from '../text/use';
import { modulePathValue } from './module-paths';
import { inNamespace } from './namespaces';
import { malformedAbove } from './project-files';

/** Follows a name through imports and re-exports to the file that defines it. */
export class Imports {
    private readonly malformed = new Map<string, { file?: string }>();

    constructor(private readonly lookup: LookupContext) {}

    /** What the include or the imported name at an offset means. It is undefined if neither is written there. */
    async writtenAt(unit: SourceUnit, offset: number): Promise<Meanings | undefined> {
        const entry = await importNamedAt(unit, offset);
        if (entry) {
            return this.lookup.names.chosen(await this.meaningsOf(unit, entry), {
                unit,
                path: unit.path,
                name: entry.name,
                at: offset
            });
        }
        const step = await this.stepOfPathAt(unit, offset);
        const name = step ? undefined : ((await dottedModuleAt(unit, offset)) ?? unit.includeAt(offset)?.name);
        if (name === undefined) {
            return step;
        }
        const items = await this.targetsOf(unit, name);
        const isStandIn =
            unit.conventions.hasHeaders &&
            this.lookup.catalog.closureOf(unit).direct.some(each => each.name === name && each.isOutside);
        if (items.length > 0 && !isStandIn) {
            return { items, isClear: this.isClear(unit, name, items) };
        }
        const files = this.libraryFilesOf(unit, name).slice(0, 1);
        const outside = this.outsideThrough(unit, name);
        const certainty = name.startsWith('.') || !this.lookup.isComplete || items.length > 0 ? 'possible' : outside.certainty;
        return files.length > 0
            ? { items: [fileMeaning(path.basename(files[0]), files)], isClear: true }
            : { ...definedOutside({ ...outside, certainty }), items };
    }

    /** Says that an import leads out of the tree. That is in doubt if a project file that could have said otherwise is malformed. */
    outsideThrough(unit: SourceUnit, module: string): Outside {
        const find = (): { file?: string } => ({ file: malformedAbove(unit.path, unit.conventions.projectFiles ?? []) });
        const { file } = remembered(this.malformed, path.dirname(unit.path) + unit.conventions.family, find);
        return file ? { certainty: 'possible', import: module, malformedFile: file } : { certainty: 'certain', import: module };
    }

    /** Whether the first target of an include is clearly the one that is meant. */
    isClear(unit: SourceUnit, include: string, targets: readonly Meaning[]): boolean {
        const isWhole = unit.conventions.importTarget !== undefined && targets.length > 0;
        return targets.length === 1 || isWhole || this.lookup.catalog.modules.likeliestOf(unit, include).length === 1;
    }

    /** The files that an include may mean, the likeliest first. For a namespace, they are the places that declare it. */
    async targetsOf(unit: SourceUnit, include: string): Promise<Meaning[]> {
        const files = this.lookup.catalog.modules.filesOf(unit, include);
        if (files.length > 0 || unit.conventions.needsImports) {
            return files.map(file => fileMeaning(path.basename(file), [file]));
        }
        const name = include.replace(/\.\*$/, '');
        return [
            ...(await this.stored(unit, name, each => each.kind === 'module')),
            ...(await this.stored(unit, dotted(name).replace(/^.*\./, ''), each => `${each.scope}.${each.name}` === dotted(name)))
        ];
    }

    /** What the imports of a name that apply at its place stand for. An import whose target is not found stands for itself. */
    async named({ unit, name, at }: Use): Promise<Meaning[]> {
        return this.meaningsOfAll(
            unit,
            (await importsAt(unit, at)).filter(each => each.name === name)
        );
    }

    /** What a name means through imports of everything in a module. If it is in none of the tree's, a library's may have it. */
    async throughWildcards({ unit, name, at, ...usage }: Use): Promise<Meanings | undefined> {
        const found = await this.inWildcards(unit, await importsAt(unit, at), name);
        return found.length > 0 ? this.lookup.names.chosen(found, { unit, name, at, ...usage }) : undefined;
    }

    /** What the module that consists of `files` exports under a name. */
    exportedBy(files: readonly string[], name: string): Promise<Meaning[]> {
        return this.lookup.once(`export ${files[0]} ${name}`, [], async () => {
            const unit = await this.lookup.unitOf(files[0]);
            if (!unit || unit.conventions.importTarget === 'directory') {
                const isInPackage = (each: Definition): boolean =>
                    each.reach !== 'member' && each.kind !== 'module' && files.includes(each.path);
                return unit ? this.stored(unit, name, isInPackage) : [];
            }
            const found = await this.inModule(unit, undefined, name);
            const inner = found.length > 0 ? [] : this.lookup.catalog.modules.submoduleOf(unit.path, name);
            const meant = inner.length > 0 ? [fileMeaning(name, inner)] : found;
            return meant.length > 0 ? meant : this.inWildcards(unit, await handedOnBy(unit, undefined), name);
        });
    }

    /** What a module within a file imports under a name. */
    within(unit: SourceUnit, module: Tag, name: string): Promise<Meaning[]> {
        return this.lookup.once(`within ${unit.path} ${unit.nameOffsetOf(module)} ${name}`, [], async () => {
            const imports = await handedOnBy(unit, module);
            const found = await this.meaningsOfAll(
                unit,
                imports.filter(each => each.name === name)
            );
            return found.length > 0 ? found : this.inWildcards(unit, imports, name);
        });
    }

    /** The module or type that a path such as `crate::shapes::Kind` leads to from an offset. */
    moduleAt(unit: SourceUnit, offset: number, segments: readonly string[]): Promise<Value> {
        const key = `path ${unit.path} ${offset} ${segments.join()}`;
        return this.lookup.once(key, UNKNOWN, () => modulePathValue(this.lookup, unit, offset, segments));
    }

    /** The files of the module that an import means. */
    filesOf(unit: SourceUnit, module: string): string[] {
        const { catalog } = this.lookup;
        // A library imports other libraries, and never the tree.
        const isAbsolute = !module.startsWith('.') && catalog.isInLibrary(unit.path);
        const inTree = catalog.modules.filesOf(unit, module).filter(file => !isAbsolute || catalog.isInLibrary(file));
        const files = inTree.length > 0 ? inTree : this.libraryFilesOf(unit, module);
        return unit.conventions.importTarget === 'directory' ? files : files.slice(0, 1);
    }

    private libraryFilesOf(unit: SourceUnit, module: string): string[] {
        const { options, catalog } = this.lookup;
        return (options.followsLibraries && catalog.libraries?.filesOf(unit, module)) || [];
    }

    /** What a name means that is a step in the path of an import, such as `shapes` in `use crate::{shapes::Kind}`. */
    private async stepOfPathAt(unit: SourceUnit, offset: number): Promise<Meanings | undefined> {
        const code = unit.conventions.hasInlineModules ? await unit.code() : undefined;
        const span = code?.nameAt(offset);
        const entry = span && (await unit.scopesAt(offset)).imports.find(({ at }) => at >= span.start);
        if (!code || !span || !entry || /[;}=(]/.test(code.text.slice(span.end, entry.at)) || code.slice(span) === 'use') {
            return undefined;
        }
        const segments = entry.module.split('::');
        const steps = segments.slice(0, segments.indexOf(code.slice(span)) + 1);
        const { containers, outside } = steps.length > 0 ? await this.moduleAt(unit, entry.at, steps) : UNKNOWN;
        const items = containers.flatMap(each =>
            each.of === 'files'
                ? fileMeaning(code.slice(span), each.files)
                : each.of === 'tag'
                  ? tagMeaning(each.unit, each.tag, 'import')
                  : []
        );
        return items.length > 0 ? { items: items.slice(0, 1), isClear: true } : outside && definedOutside(outside);
    }

    /** What a file defines or imports under a name, at its top. */
    private async inModule(unit: SourceUnit, parent: Tag | undefined, name: string): Promise<Meaning[]> {
        const own = definedIn(unit, name);
        // Reading a file's imports takes a full parse. A definition and an import share a name only in a few ways.
        const mayBeImported = own.every(({ tag }) => tag?.kind === 'module' || tag?.kind === 'variable') || name === 'default';
        const isNamed = (each: Import): boolean => each.name === name;
        const handedOn = mayBeImported ? (await handedOnBy(unit, parent)).filter(isNamed) : [];
        const imports = handedOn.length > 0 || own.length > 0 ? handedOn : (await importsAt(unit, 0)).filter(isNamed);
        const imported = await this.meaningsOfAll(unit, imports);
        return name === 'default' && imported.length > 0 ? imported : [...imported, ...own];
    }

    private async meaningsOfAll(unit: SourceUnit, imports: readonly Import[]): Promise<Meaning[]> {
        const found: Meaning[] = [];
        for (const entry of imports) {
            found.push(...(await this.meaningsOf(unit, entry)));
        }
        return found;
    }

    private meaningsOf(unit: SourceUnit, entry: Import): Promise<Meaning[]> {
        return this.lookup.once(`import ${unit.path} ${entry.at} ${entry.name}`, [], async () => {
            const found = await this.targetsOfImport(unit, entry);
            if (Array.isArray(found) && found.length > 0) {
                return found;
            }
            const candidate = candidateOf({ ...importDefinition(unit, entry), scope: entry.module }, 'file');
            const outside = Array.isArray(found) || !this.lookup.isComplete ? undefined : found;
            return [{ candidate, outside }];
        });
    }

    /** What an import stands for. It is an empty list if its module is in the tree but lacks the name. */
    private async targetsOfImport(unit: SourceUnit, { name, at, module, original }: Import): Promise<Meaning[] | Outside> {
        const { lookup } = this;
        const { needsImports, hasInlineModules, importsPaths } = unit.conventions;
        const outside = this.outsideThrough(unit, module);
        if (module === '' && original !== undefined) {
            const imported = (await importsAt(unit, at)).filter(each => each.name === original && each.at !== at);
            return [...(await this.meaningsOfAll(unit, imported)), ...definedIn(unit, original)];
        }
        if (!needsImports) {
            const segments = dotted(module).split('.');
            const found = await inNamespace(
                lookup,
                { unit, path: unit.path, at, name: original ?? segments.pop()! },
                segments.join('.')
            );
            return found.length > 0 ? found : outside;
        }
        if (hasInlineModules) {
            const value = await this.moduleAt(unit, at, module.split('::'));
            const whole = value.containers.flatMap(each => (each.of === 'files' ? fileMeaning(name, each.files) : []));
            const found = original === undefined ? whole : await lookup.members.named(value, original, 'import');
            return found.length > 0 ? found.map(each => ({ ...each, origin: undefined })) : value.outside ? outside : [];
        }
        const files = this.filesOf(unit, module);
        if (original === undefined && files.length > 0) {
            return [fileMeaning(name, files)];
        }
        const found = original && files.length > 0 ? await this.exportedBy(files, original) : [];
        if (found.length > 0) {
            return found;
        }
        if (original === 'default' && files.length > 0) {
            // A default export that has no name is mostly defined under the name that its importers give it.
            const same = await this.exportedBy(files, name);
            return same.length > 0 ? same : [fileMeaning(name, files)];
        }
        // A package needs no file of its own to have modules.
        const inner = original && !importsPaths ? this.filesOf(unit, module.replace(/(?<=\w)$/, '.') + original) : [];
        const isOutside = files.length > 0 ? lookup.catalog.isInLibrary(files[0]) : !module.startsWith('.');
        return inner.length > 0 ? [fileMeaning(name, inner)] : isOutside ? outside : [];
    }

    private async inWildcards(unit: SourceUnit, imports: readonly Import[], name: string): Promise<Meaning[]> {
        const { lookup } = this;
        const wildcards = imports.filter(each => each.name === '*');
        // Each module that is tried must be read, so those come first that the index shows to define the name or to be near it.
        const definers = wildcards.length > 1 ? (await lookup.catalog.entries(Link.Name, name)).map(each => each.path) : [];
        const promise = ({ module }: Import): number => {
            const [file] = definers.length > 0 ? this.filesOf(unit, module) : [];
            return file
                ? 2 * Number(definers.includes(file)) + Number(definers.some(each => each.startsWith(path.dirname(file))))
                : 0;
        };
        const promises = new Map(wildcards.map(entry => [entry, promise(entry)]));
        for (const { module, at } of wildcards.sort((left, right) => promises.get(right)! - promises.get(left)!)) {
            const files = unit.conventions.hasInlineModules ? undefined : this.filesOf(unit, module);
            const found = files
                ? await (files.length > 0 ? this.exportedBy(files, name) : [])
                : await lookup.members.named(await this.moduleAt(unit, at, module.split('::')), name, 'import');
            if (found.length > 0) {
                return found;
            }
        }
        return [];
    }

    private async stored(unit: SourceUnit, name: string, isWanted: (definition: Definition) => boolean): Promise<Meaning[]> {
        const stored = (await this.lookup.entries(unit, Link.Name, name)).filter(isWanted);
        const found = await this.lookup.catalog.current(Link.Name, name, stored.slice(0, 100));
        return found.filter(isWanted).map(definition => ({ candidate: candidateOf(definition, 'import') }));
    }
}

/** The import that has a name at an offset, under its own name or an alias. */
export async function importNamedAt(unit: SourceUnit, offset: number): Promise<Import | undefined> {
    const covers = (at: number | undefined, name = ''): boolean => at !== undefined && at <= offset && offset <= at + name.length;
    const isWritten = ({ name, at, original, module }: Import): boolean =>
        original !== undefined ||
        (name !== '*' && name !== module && unit.source.text.startsWith(name, at) && !unit.includeAt(at));
    return (await unit.scopesAt(offset)).imports.find(
        each => (covers(each.at, each.name) || covers(each.originalAt, each.original)) && isWritten(each)
    );
}

/** The module that a name in a dotted import stands for. In `import shop.cart`, each of the two leads to its own. */
async function dottedModuleAt(unit: SourceUnit, offset: number): Promise<string | undefined> {
    const { needsImports, importsPaths, hasInlineModules } = unit.conventions;
    const code = needsImports && !importsPaths && !hasInlineModules ? await unit.code() : undefined;
    const end = code?.nameAt(offset)?.end;
    const line =
        end === undefined ? '' : code!.text.slice(Math.max(unit.source.startOfLine(unit.source.lineAt(offset)), end - 300), end);
    return /^\s*(?:from\s+|import\s+(?:[\w. ]+,\s*)*)([\w.]+)$/.exec(line)?.[1];
}

/** The function or module that an import stands in, and so is limited to. */
function holderOf(unit: SourceUnit, { at }: Import): Tag | undefined {
    return unit.tagsAround(at).findLast(tag => (tag.kind === 'function' || tag.kind === 'module') && unit.nameOffsetOf(tag) < at);
}

/** The imports that apply at an offset. Of those of one name, only the innermost count. */
async function importsAt(unit: SourceUnit, offset: number): Promise<Import[]> {
    const around = unit.tagsAround(offset);
    const depthOf = (entry: Import): number => {
        const holder = holderOf(unit, entry);
        return holder ? around.indexOf(holder) + 1 || -1 : 0;
    };
    const all = (await unit.scopesAt(offset)).imports
        .filter(each => !each.isExport)
        .map(entry => ({ entry, depth: depthOf(entry) }));
    const isHidden = ({ entry, depth }: (typeof all)[number]): boolean =>
        entry.name !== '*' && all.some(other => other.depth > depth && other.entry.name === entry.name);
    const hasInner = all.some(({ depth }) => depth > 0);
    return all.filter(each => each.depth >= 0 && !(hasInner && isHidden(each))).map(({ entry }) => entry);
}

/** The imports that a file, or a module within it, hands on to those who import it. */
async function handedOnBy(unit: SourceUnit, module: Tag | undefined): Promise<Import[]> {
    const { imports } = await unit.scopesAt(0);
    return imports.filter(each => (each.isExport || !unit.conventions.hasExplicitExports) && holderOf(unit, each) === module);
}

function definedIn(unit: SourceUnit, name: string): Meaning[] {
    const { exportsObject } = unit.conventions;
    return [undefined, ...(exportsObject ? unit.childrenNamed(undefined, exportsObject) : [])]
        .flatMap(parent => unit.childrenNamed(parent, name))
        .filter(
            tag => !isBlock(tag) && !isPackageLine(tag) && (!tag.owner || (exportsObject && tag.owner.endsWith(exportsObject)))
        )
        .map(tag => tagMeaning(unit, tag, 'import'));
}

/** Stands for an import itself, where the definition behind it is unknown or of no interest. */
export function importDefinition(unit: SourceUnit, { name, at }: Import): Definition {
    return { ...unit.placeAt(at), name, kind: 'include', specifier: 'import' };
}
