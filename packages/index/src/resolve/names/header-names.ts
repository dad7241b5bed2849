// Finds what a name means in a language with headers, where a file sees what it includes and the linker supplies the rest.
import { escapeRegexp } from '@ecb/tags/lib/model/regexp-text';
import { candidateOf, Definition, Outside } from '../../model/definition';
import { Link } from '../../store/entry';
import { STANDARD_NAMESPACE } from '../common-words';
import { conventionsOf } from '../families';
import { LookupContext } from '../lookup-context';
import { asGuess, definedOutside, Meaning, Meanings } from '../meaning';
import { Sight } from '../modules/include-closure';
import { amongNamespaces, namespacesAt, withCurrentPlaces } from '../modules/namespaces';
import { SourceUnit } from '../text/source-unit';
import { Use } from '../text/use';
import { guessesFor } from './guesses';
import { needsKeyword } from './name-ranking';
import { includeDepthOf } from './visibility';

/** A header that needs others to be included first borrows the view of an includer, which may be such a header again. */
const MAX_INCLUDERS = 3;
const MAX_CHECKED_DEFINITIONS = 8;

export async function headerMeanings(lookup: LookupContext, use: Use): Promise<Meanings> {
    const { unit, name } = use;
    const { hasFlatNames, builtInNames } = unit.conventions;
    const isOwn = (each: Definition): boolean => each.path === unit.path;
    const own =
        hasFlatNames && !lookup.isIndexed(unit) ? (unit.entries.get(Link.Name + name) ?? []).filter(each => fits(each, use)) : [];
    // What a file in a flat language defines itself needs no look at other files.
    const settles = (each: Definition): boolean =>
        Boolean(hasFlatNames) && isOwn(each) && !each.prototype && !each.condition && !needsKeyword(each, use);
    const all = own.some(settles) ? own : (await lookup.entries(unit, Link.Name, name)).filter(each => fits(each, use));
    const named = all.some(settles) ? all.filter(isOwn) : all;
    const { sight, visible } = visibleAmong(lookup, unit, named);
    const declared = await inScope(lookup, use, visible);
    const linked = definitionsLinkedTo(lookup, unit, declared, named).map(each => ({ candidate: candidateOf(each, 'import') }));
    const isShaky = sight === Sight.Conditional || declared.every(({ candidate }) => candidate.condition);
    // The library counts if the tree has the name only as a stand-in for other platforms, or not at all.
    const library = isShaky && !lookup.options.followsLibraries ? await libraryDeclaring(lookup, use) : undefined;
    if (
        library?.certainty === 'certain' &&
        !declared.some(({ candidate }) => isOwn(candidate) && isCompiledWith(candidate, use))
    ) {
        const standIns = declared.filter(({ candidate }) => sight !== Sight.Conditional && candidate.condition === 'option');
        return standIns.length > 0
            ? asGuess({ ...definedOutside(library), items: await withCurrentPlaces(lookup, standIns) })
            : definedOutside(library);
    }
    if (declared.length > 0) {
        const meanings = await lookup.names.chosen(await withCurrentPlaces(lookup, [...declared, ...linked]), use);
        return (library && sight === Sight.Conditional) || (await isFallbackMacro(lookup, use, meanings))
            ? asGuess(meanings)
            : meanings;
    }
    if (builtInNames?.test(name) || (name === STANDARD_NAMESPACE && !hasFlatNames)) {
        return definedOutside({ certainty: 'certain', isBuiltIn: true });
    }
    return undeclared(lookup, use, named, library);
}

function fits({ kind, specifier, reach, scope }: Definition, { form, unit }: Use): boolean {
    if (form === 'elaborated' || form === 'type') {
        return form === 'type' ? kind === 'type' || kind === 'module' : kind === 'type' && specifier !== 'typedef';
    }
    // What has a qualifier may still belong to a namespace, as `void geo::reset() {}` does.
    const mayBeFree = reach !== 'member' || (!unit.conventions.hasFlatNames && scope !== undefined && kind !== 'type');
    return mayBeFree && specifier !== 'constructor';
}

/** Whether a macro stands under a test and has the name of something in a library, for which it may only stand in. */
async function isFallbackMacro(lookup: LookupContext, use: Use, { items: [{ candidate }] }: Meanings): Promise<boolean> {
    const isDeclared =
        candidate.kind === 'macro' &&
        !lookup.options.followsLibraries &&
        lookup.catalog.libraries &&
        (await libraryDeclaring(lookup, use))?.certainty === 'certain';
    const home = isDeclared ? await lookup.unitOf(candidate.path) : undefined;
    return (home?.branches?.depthAt(candidate.line) ?? 0) > Number(home?.conventions.headerFiles?.test(candidate.path));
}

function isCompiledWith({ line }: Definition, { unit, at }: Use): boolean {
    const useLine = unit.source.lineAt(at);
    return unit.branches?.conditionAt(useLine) === unit.branches?.conditionAt(line);
}

/** The definitions that a file has itself or includes, and how surely it includes them. */
export function visibleAmong(
    lookup: LookupContext,
    unit: SourceUnit,
    named: readonly Definition[]
): { sight: Sight; visible: Definition[] } {
    const { catalog } = lookup;
    const isInLibrary = (file: string): boolean => Boolean(lookup.options.followsLibraries) && catalog.isInLibrary(file);
    const others = [...new Set(named.map(({ path }) => path))].filter(file => file !== unit.path && !isInLibrary(file));
    const own = named.filter(({ path }) => path === unit.path || isInLibrary(path));
    const headers = others.filter(file => unit.conventions.headerFiles?.test(file));
    // A file in a flat language could not be compiled if it saw two structs of one name.
    const isOneEnough =
        unit.conventions.hasFlatNames && named.every(({ kind, specifier }) => kind === 'type' && specifier !== 'typedef');
    let viewer: string | undefined = unit.path;
    for (let count = 0; viewer && others.length > 0 && count <= MAX_INCLUDERS; count++) {
        const closure =
            count === 0 ? catalog.closureOf(unit) : catalog.storedClosureOf({ path: viewer, language: unit.language });
        const { sight = Sight.Sure, seen = new Set<string>() } =
            closure.seenAmong(headers, includeDepthOf(lookup), isOneEnough) ?? {};
        // A file that is no header is seldom included, and then directly.
        [
            viewer,
            ...closure.direct.flatMap(({ files }) => (files.length === 1 && !headers.includes(files[0]) ? files : []))
        ].forEach(file => seen.add(file));
        const included = named.filter(({ path }) => path !== unit.path && seen.has(path));
        if (own.length > 0 || included.length > 0) {
            return own.length > 0 && sight === Sight.Conditional
                ? { sight: Sight.Sure, visible: own }
                : { sight, visible: [...own, ...included] };
        }
        viewer = catalog.includerOf({ path: viewer, language: unit.language });
    }
    return { sight: Sight.Sure, visible: own };
}

/** Those of the visible definitions that need no qualifier here: macros, and else those of the innermost namespace that has any. */
async function inScope(lookup: LookupContext, use: Use, visible: readonly Definition[]): Promise<Meaning[]> {
    const { unit, at, opener } = use;
    const meaningOf = (each: Definition): Meaning => ({
        candidate: candidateOf(each, each.path === unit.path ? 'file' : 'import')
    });
    const isGlobal = ({ kind }: Definition): boolean => kind === 'macro';
    if (unit.conventions.hasFlatNames) {
        return visible.map(meaningOf);
    }
    const macros = visible.filter(isGlobal).map(meaningOf);
    const rest = visible.filter(each => !isGlobal(each));
    const isRooted = unit.source.text.endsWith('::', at) && use.form !== 'type';
    for (const scopes of isRooted ? [['']] : await namespacesAt(lookup, unit, at)) {
        const found = await amongNamespaces(lookup, use, scopes, rest);
        if (found.length > 0) {
            return [...macros, ...found];
        }
    }
    // A function is also found in the namespaces of its arguments, and a macro may have opened a namespace.
    const free = rest.filter(
        ({ reach, kind, specifier }) =>
            reach !== 'member' && (kind === 'function' ? opener !== undefined : specifier !== 'enumerator')
    );
    return [
        ...macros,
        ...(isRooted
            ? []
            : free.filter(({ scope }) => !scope?.startsWith(STANDARD_NAMESPACE) || opener !== undefined).map(meaningOf))
    ];
}

/** The definitions in other files that some prototypes stand for. */
function definitionsLinkedTo(
    { catalog, isComplete }: LookupContext,
    { language }: SourceUnit,
    declared: readonly Meaning[],
    named: readonly Definition[]
): Definition[] {
    const prototypes = declared.map(({ candidate }) => candidate).filter(({ prototype, reach }) => prototype && reach !== 'file');
    const isItsScope = (scope = '', other = ''): boolean => scope === other || (other !== '' && scope.endsWith(`.${other}`));
    const all = named.filter(
        each =>
            !each.prototype &&
            each.reach !== 'file' &&
            each.reach !== 'header' &&
            prototypes.some(({ kind, scope }) => kind === each.kind && isItsScope(scope, each.scope))
    );
    // A tree may hold several programs. The definition that belongs to a prototype mostly includes its header.
    const headers = prototypes.map(({ path }) => path);
    const includesHeader = ({ path }: Definition): boolean =>
        headers.some(header => catalog.storedClosureOf({ path, language }).isSurelyIncluded(header));
    const own = isComplete && all.length > 1 && all.length <= MAX_CHECKED_DEFINITIONS ? all.filter(includesHeader) : [];
    return own.length > 0 ? own : all;
}

/**
 * The definition of a type that a file only declares, as in `struct repository;`. It is the one that the file of the question sees,
 * or else the only one that the tree has.
 */
async function incompleteType(lookup: LookupContext, use: Use, named: readonly Definition[]): Promise<Meaning[]> {
    const { unit, name, form } = use;
    const types = named.filter(({ kind, specifier }) => kind === 'type' && specifier !== 'typedef');
    if (types.length === 0 || (form !== 'elaborated' && unit.conventions.hasFlatNames)) {
        return [];
    }
    const origin = lookup.origin ?? unit;
    const { visible } = origin === unit ? { visible: [] } : visibleAmong(lookup, origin, types);
    const isDeclared = form === 'elaborated' || visible.length > 0 || isDeclaredInSight(lookup, unit, name);
    const lone = types.filter(({ condition }) => !condition);
    return isDeclared ? inScope(lookup, use, visible.length > 0 ? visible : lone.length === 1 ? lone : []) : [];
}

/** Whether a file or a header that it includes directly has a line such as `class Shape;`. */
function isDeclaredInSight({ catalog }: LookupContext, unit: SourceUnit, name: string): boolean {
    const declaration = new RegExp(`\\b(?:class|struct)\\s+(?:\\w+\\s+)?${escapeRegexp(name)}\\s*;`);
    const headers = catalog.closureOf(unit).direct.flatMap(({ files }) => files.slice(0, 1));
    return declaration.test(unit.source.text) || headers.some(file => declaration.test(catalog.sources.textOf(file)?.text ?? ''));
}

/** For a name that nothing in sight declares. */
async function undeclared(
    lookup: LookupContext,
    use: Use,
    named: readonly Definition[],
    library: Outside | undefined
): Promise<Meanings> {
    const { unit } = use;
    const declaredOnly = await incompleteType(lookup, use, named);
    if (declaredOnly.length > 0) {
        return lookup.names.chosen(await withCurrentPlaces(lookup, declaredOnly), use);
    }
    const linked = named.filter(({ reach }) => reach === undefined).map(each => ({ candidate: candidateOf(each, 'name') }));
    if (linked.length > 0) {
        // Old C calls a function without a prototype, and the linker takes the one that it finds.
        const meanings = await lookup.names.chosen(await withCurrentPlaces(lookup, linked), use);
        const isLinkable = meanings.isClear && conventionsOf(meanings.items[0].candidate.language).hasFlatNames;
        return unit.conventions.hasFlatNames && isLinkable && !library && lookup.isComplete ? meanings : asGuess(meanings);
    }
    if (library && lookup.isComplete) {
        return definedOutside(library);
    }
    // A build may include a header in every file, and a macro may take the name of a member as its argument, as `offsetof` does.
    const { items } = await guessesFor(lookup, {
        ...use,
        form: use.form === 'plain' && named.length === 0 ? undefined : use.form
    });
    return asGuess({ items: items.filter(({ candidate }) => candidate.reach !== 'file'), isClear: false });
}

/**
 * Whether a library that the file includes declares a name. It is `possible` if the library is not on this machine, and undefined if
 * the file includes none that could.
 */
export async function libraryDeclaring(lookup: LookupContext, { unit, name, form }: Use): Promise<Outside | undefined> {
    const { libraries } = lookup.catalog;
    const closure = lookup.catalog.closureOf(unit);
    let missing: string | undefined;
    const includes = closure.libraryIncludes(includeDepthOf(lookup));
    // Several includes may bring the name in. The one that is named is one that the file has itself, and that leads there soonest.
    const places = includes.flatMap(include => {
        const headers = libraries?.headersOf(unit, include) ?? [];
        const isDirect = closure.direct.some(edge => edge.name === include);
        missing ??= headers.length === 0 && (isDirect || unit.conventions.standardIncludes?.test(include)) ? include : undefined;
        return headers.flatMap((file, index) =>
            libraries!.hasWord(file, name) ? { include, file, order: isDirect ? index : index + 1e6 } : []
        );
    });
    const isDeclaration = ({ reach, kind }: Definition): boolean =>
        (reach === 'member') === (form === 'member') && (form !== 'elaborated' || kind === 'type');
    const tried = new Set<string>();
    for (const { include, file } of places.sort((left, right) => left.order - right.order)) {
        const entries =
            tried.size < tried.add(file).size ? (await lookup.unitOf(file))?.entries.get(Link.Name + name) : undefined;
        if (entries?.some(isDeclaration)) {
            return { certainty: 'certain', import: include };
        }
    }
    return missing === undefined ? undefined : { certainty: 'possible' };
}
