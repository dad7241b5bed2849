// Finds what a name means that neither its file nor an import of it defines. A definition that the file cannot see is never taken.
import * as path from 'node:path';
import { candidateOf, Definition, isByNameAlone, Outside, ownerOf } from '../../model/definition';
import { Link } from '../../store/entry';
import { PRIMITIVE } from '../common-words';
import { LookupContext } from '../lookup-context';
import { asGuess, certainly, definedOutside, fileMeaning, Meaning, Meanings, NO_MEANINGS } from '../meaning';
import { amongNamespaces, inLibraryPackage, namespacesAt, withCurrentPlaces } from '../modules/namespaces';
import { Use } from '../text/use';
import { headerMeanings } from './header-names';
import { guessesFor } from './guesses';
import { fitsForm } from './name-ranking';

export async function globalMeanings(lookup: LookupContext, use: Use): Promise<Meanings> {
    const { unit, name, at } = use;
    const { hasHeaders, needsImports } = unit.conventions;
    if (!unit.hasScopes) {
        return byNameAlone(lookup, use);
    }
    if (hasHeaders) {
        return headerMeanings(lookup, use);
    }
    const named = await lookup.entries(unit, Link.Name, name);
    const found = await withCurrentPlaces(
        lookup,
        await (needsImports ? withoutImport(lookup, use, named) : inOpenNamespaces(lookup, use, named))
    );
    if (found.length > 0) {
        return lookup.names.chosen(found, use);
    }
    const code = await unit.code();
    const isLabel = /\bcase\s[\w\s,]*$/.test(code.text.slice(Math.max(0, at - 200), at)) && !needsImports;
    if (isLabel) {
        return enumeratorOfSwitch(lookup, use);
    }
    if (
        unit.conventions.hasInlineModules &&
        code.text.startsWith('::', at + name.length) &&
        /^[a-z]/.test(name) &&
        !PRIMITIVE.test(name)
    ) {
        // The first step of a path may name another crate.
        const {
            containers: [crate],
            outside
        } = await lookup.imports.moduleAt(unit, at, [name]);
        return crate?.of === 'files'
            ? certainly(fileMeaning(name, crate.files))
            : outside
              ? definedOutside(outside)
              : NO_MEANINGS;
    }
    const inLibrary = await inImplicitImports(lookup, use);
    if (inLibrary.length > 0) {
        return lookup.names.chosen(inLibrary, use);
    }
    return lookup.isComplete ? definedOutside(await whyUndefined(lookup, use)) : guessesFor(lookup, use);
}

/** Where a name comes from that the tree does not define for this place. If nothing explains it, it may also be misspelt. */
async function whyUndefined(lookup: LookupContext, { unit, name, at }: Use): Promise<Outside> {
    if (unit.conventions.builtInNames?.test(name)) {
        return { certainty: 'certain', isBuiltIn: true };
    }
    const wildcards: string[] = [];
    for (const { name: imported, module, isExport } of (await unit.scopesAt(at)).imports) {
        const isOutside =
            imported === '*' &&
            !isExport &&
            !module.startsWith('.') &&
            (await lookup.imports.targetsOf(unit, module)).length === 0;
        wildcards.push(...(isOutside ? [module] : []));
    }
    const [parent] = unit.conventions.hasImplicitSelf
        ? await lookup.members.outsideParentsOf(await lookup.types.selfAt(unit, at))
        : [];
    const isExplained =
        parent !== undefined ||
        wildcards.length > 0 ||
        (unit.conventions.hasImplicitSelf && unit.conventions.rootMembers?.test(name));
    return {
        certainty: isExplained ? 'certain' : 'possible',
        import: wildcards.length === 1 && !parent ? wildcards[0] : undefined
    };
}

/** For a language whose scopes ECB does not know. An answer is certain if something leads to it, or if the name has no other. */
async function byNameAlone(lookup: LookupContext, use: Use): Promise<Meanings> {
    const { items, isClear } = await lookup.names.byName(use);
    const definitions = items.filter(({ candidate }) => !candidate.prototype);
    const first = items[0]?.candidate;
    const isCertain = isClear && fitsForm(first, use) && (!isByNameAlone(first) || definitions.length <= 1);
    const isIts = ({ candidate }: Meaning): boolean =>
        candidate === first || Boolean(candidate.prototype && ownerOf(candidate) === ownerOf(first));
    return isCertain ? { items: items.filter(isIts), isClear } : { ...NO_MEANINGS, items };
}

/** What needs no import although most names do: the names of the own package, of macros, and of plain scripts. */
async function withoutImport(lookup: LookupContext, use: Use, named: readonly Definition[]): Promise<Meaning[]> {
    const { unit, name, at } = use;
    const { sharesDirectory, isIgnoredFile, hasGlobalMacros, definesGlobals } = unit.conventions;
    const free = named.filter(({ reach, kind }) => reach !== 'member' && (kind !== 'module' || definesGlobals));
    const found: Definition[] = [];
    if (sharesDirectory) {
        const isBeside = ({ path: file }: Definition): boolean =>
            path.dirname(file) === path.dirname(unit.path) && !isIgnoredFile?.(file);
        found.push(...free.filter(each => isBeside(each) && each.scope === unit.scopeIn([])));
    }
    if (hasGlobalMacros && unit.source.text[at + name.length] === '!') {
        found.push(...free.filter(({ kind }) => kind === 'macro'));
    }
    for (const each of definesGlobals ? free.filter(({ scope }) => !scope || scope === 'global').slice(0, 100) : []) {
        const isGlobal = each.scope === 'global' || definesGlobals!(lookup.catalog.sources.textOf(each.path)?.text ?? '');
        found.push(...(isGlobal ? [each] : []));
    }
    return found.length > 0 || !sharesDirectory
        ? found.map(each => ({ candidate: candidateOf(each, 'import') }))
        : packageByOwnName(lookup, use);
}

/** A package may have another name than the last step of its import says, as `lua` has in `example.com/gopher-lua`. */
async function packageByOwnName(lookup: LookupContext, use: Use): Promise<Meaning[]> {
    const { unit, name, at } = use;
    const imports = unit.source.text[at + name.length] === '.' ? (await unit.scopesAt(at)).imports : [];
    for (const entry of imports) {
        const [file] = lookup.imports.filesOf(unit, entry.module);
        if (file ? (await lookup.unitOf(file))?.scopeIn([]) === name : entry.name.split(/\W/).includes(name)) {
            return lookup.imports.named({ ...use, name: entry.name });
        }
    }
    return [];
}

async function inOpenNamespaces(lookup: LookupContext, use: Use, named: readonly Definition[]): Promise<Meaning[]> {
    const fitting = named.filter(each => use.form !== 'type' || each.kind === 'type' || each.kind === 'module');
    for (const scopes of await namespacesAt(lookup, use.unit, use.at)) {
        const found = (await amongNamespaces(lookup, use, scopes, fitting)).filter(
            ({ candidate }) => candidate.specifier !== 'constructor'
        );
        if (found.length > 0) {
            return found;
        }
    }
    return [];
}

/** After `case`, an enumerator needs no qualifier, since the value that is switched over says which enum is meant. */
async function enumeratorOfSwitch(lookup: LookupContext, use: Use): Promise<Meanings> {
    const { unit, name, at } = use;
    const code = await unit.code();
    const end = code.skipBack(code.openerAround(at) ?? 0);
    const value = await lookup.types.ofSpan(unit, { start: (code.openerAround(end - 1) ?? end) + 1, end: end - 1 });
    const members = await lookup.members.named(value, name);
    if (members.length > 0 || value.outside?.certainty === 'certain') {
        return {
            ...(members.length > 0 ? await lookup.names.chosen(members, use) : definedOutside(value.outside!)),
            dependsOnPlace: true
        };
    }
    const { items } = await guessesFor(lookup, { ...use, form: 'member' });
    return asGuess({
        items: items.filter(({ candidate }) => candidate.specifier === 'enumerator'),
        isClear: false,
        dependsOnPlace: true
    });
}

/** What a name means in the libraries whose names the file knows without naming each. */
async function inImplicitImports(lookup: LookupContext, use: Use): Promise<Meaning[]> {
    const { unit, name, at } = use;
    const { implicitImports = [], needsImports, hasInlineModules } = unit.conventions;
    const opened = needsImports ? [] : (await namespacesAt(lookup, unit, at)).flat();
    for (const module of lookup.options.followsLibraries ? [...opened, ...implicitImports] : []) {
        const files = needsImports && !hasInlineModules ? lookup.imports.filesOf(unit, module) : [];
        const found = hasInlineModules
            ? await lookup.members.named(await lookup.imports.moduleAt(unit, at, module.split('::')), name)
            : await (files.length > 0 ? lookup.imports.exportedBy(files, name) : inLibraryPackage(lookup, use, module));
        if (found.length > 0) {
            return found;
        }
    }
    return [];
}
