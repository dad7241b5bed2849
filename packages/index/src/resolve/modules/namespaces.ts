// Finds names in the languages whose files share namespaces or packages, such as C++, C# and Java.
import { candidateOf, Definition } from '../../model/definition';
import { dotted } from '../../model/tag-definitions';
import { Link } from '../../store/entry';
import { LookupContext } from '../lookup-context';
import { Meaning, tagMeaning } from '../meaning';
import { SourceUnit } from '../text/source-unit';
import { Use } from '../text/use';

/** Namespaces that open each other more deeply than this form a circle. */
const MAX_OPENINGS = 6;

/** A scope and those around it: `a.b`, `a` and the empty text. */
export function outwardsFrom(scope: string): string[] {
    return scope ? [scope, ...outwardsFrom(scope.replace(/\.?[^.]*$/, ''))] : [''];
}

/** The scope in which a definition can be named without a qualifier. For an enumerator, that may be the one around its enum. */
export function isInScope({ scope = '', specifier }: Definition, wanted: string, unit: SourceUnit): boolean {
    const isBeside = specifier === 'enumerator' && unit.conventions.bareEnumerators === 'beside';
    return scope === wanted || (isBeside && outwardsFrom(scope)[1] === wanted);
}

/** The namespaces in which a name at an offset is sought, in groups from the innermost outwards. Those of one group count alike. */
export async function namespacesAt(lookup: LookupContext, unit: SourceUnit, at: number): Promise<string[][]> {
    const { nestsNamespaces, hasHeaders } = unit.conventions;
    const around = unit.tagsAround(at);
    const [self] = around.some(tag => tag.owner) ? (await lookup.types.selfAt(unit, at)).containers : [];
    const written = unit.scopeIn(around.filter(({ kind }) => kind === 'module')) ?? '';
    // The definition of `Shape::area` lies in the namespace of `Shape`, wherever it is written.
    const home =
        self?.of === 'tag'
            ? self.unit.scopeIn([...self.unit.parentsOf(self.tag), self.tag].filter(({ kind }) => kind === 'module'))
            : '';
    const inner = home && home.length > written.length ? home : written;
    const own = nestsNamespaces ? outwardsFrom(inner) : [inner];
    const wildcards = (await unit.scopesAt(at)).imports.filter(({ name }) => name === '*');
    const opened = wildcards.flatMap(({ module }) => (nestsNamespaces ? spellingsOf(module, inner) : [dotted(module)]));
    return hasHeaders ? [...own.slice(0, -1).map(scope => [scope]), ['', ...opened]] : [...own.map(scope => [scope]), opened];
}

/** The full names that a namespace which is written in a scope may have. */
function spellingsOf(written: string, scope: string): string[] {
    return (written.startsWith('::') ? [''] : outwardsFrom(scope)).map(outer => (outer ? `${outer}.` : '') + dotted(written));
}

/**
 * The definitions of a name in some namespaces, with those that `using` brings into them. `named` has the definitions of the name
 * that the file can see.
 */
export async function amongNamespaces(
    lookup: LookupContext,
    use: Use,
    scopes: readonly string[],
    named: readonly Definition[],
    openings = 0
): Promise<Meaning[]> {
    const { unit, name } = use;
    const found: Meaning[] = named
        .filter(each => scopes.some(scope => isInScope(each, scope, unit)))
        .map(each => ({ candidate: candidateOf(each, each.path === unit.path ? 'file' : 'import') }));
    for (const scope of unit.conventions.aliasesIn && openings < MAX_OPENINGS ? scopes : []) {
        for (const alias of await aliasesOf(lookup, unit, scope, name)) {
            const [, outer = '', last] = /^(?:(.*)\.)?([^.]*)$/.exec(dotted(alias.specifier!))!;
            const targets = last === name ? named : await lookup.entries(unit, Link.Name, last);
            const meant = await amongNamespaces(lookup, { ...use, name: last }, spellingsOf(outer, scope), targets, openings + 1);
            const outside = { certainty: 'certain', import: alias.specifier } as const;
            found.push(
                ...(meant.length > 0 ? meant : [{ candidate: candidateOf({ ...alias, specifier: 'import' }, 'file'), outside }])
            );
        }
        const opened = named.length > found.length ? await aliasesOf(lookup, unit, scope, '*') : [];
        const targets = [...new Set(opened.flatMap(({ specifier }) => spellingsOf(specifier!, scope)))].filter(
            each => !scopes.includes(each)
        );
        found.push(...(targets.length > 0 ? await amongNamespaces(lookup, use, targets, named, openings + 1) : []));
    }
    return found;
}

/** The lines that bring a name into a scope, as far as a file sees them. */
async function aliasesOf(lookup: LookupContext, unit: SourceUnit, scope: string, name: string): Promise<Definition[]> {
    return lookup.once(`aliases ${unit.path} ${scope} ${name}`, [], async () => {
        const all = await lookup.entries(unit, Link.Alias, `${scope}.${name}`);
        if (!unit.conventions.hasHeaders || all.every(({ path }) => path === unit.path)) {
            return all;
        }
        const { seen } = lookup.catalog.closureOf(unit).seenAmong([unit.path, ...all.map(({ path }) => path)]) ?? {};
        return all.filter(({ path }) => seen?.has(path) || lookup.catalog.isInLibrary(path));
    });
}

/** What a name means after a namespace, package or type that is written out, as in `java.util.List`. */
export async function inNamespace(lookup: LookupContext, use: Use, written: string): Promise<Meaning[]> {
    const { unit, name, at } = use;
    const inner = unit.conventions.nestsNamespaces
        ? (unit.scopeIn(unit.tagsAround(at).filter(({ kind }) => kind === 'module')) ?? '')
        : '';
    const named = await lookup.entries(unit, Link.Name, name);
    for (const scope of spellingsOf(written, inner)) {
        const found = await amongNamespaces(lookup, use, [scope.replace(/\.$/, '')], named);
        if (found.length > 0) {
            return withCurrentPlaces(lookup, found);
        }
    }
    return inLibraryPackage(lookup, use, written);
}

/** What a name means in a package of a library that keeps each type in a file of its name. */
export async function inLibraryPackage(lookup: LookupContext, { unit, name }: Use, written: string): Promise<Meaning[]> {
    const segments = [...written.split('.'), name];
    const { followsLibraries } = lookup.options;
    for (let count = segments.length; followsLibraries && !unit.conventions.hasHeaders && count > 1; count--) {
        const [file] = lookup.catalog.libraries?.filesOf(unit, segments.slice(0, count).join('.')) ?? [];
        const home = file && (await lookup.unitOf(file));
        const [first, ...rest] = segments.slice(count - 1);
        if (home) {
            const tags = rest.reduce(
                (found, each) => found.flatMap(tag => home.childrenNamed(tag, each)),
                home.childrenNamed(undefined, first)
            );
            return tags.map(tag => tagMeaning(home, tag, 'import'));
        }
    }
    return [];
}

/** The same meanings at their present positions, for those that come from the index. */
export async function withCurrentPlaces(lookup: LookupContext, meanings: readonly Meaning[]): Promise<Meaning[]> {
    const current: Meaning[] = [];
    for (const meaning of meanings) {
        const { candidate } = meaning;
        const isSame = (each: Definition): boolean => each.scope === candidate.scope && each.kind === candidate.kind;
        const now =
            candidate.stamp === undefined && candidate.lineStart === undefined
                ? undefined
                : await lookup.catalog.current(Link.Name, candidate.name, [candidate]);
        current.push(
            ...(now?.filter(isSame).map(each => ({ ...meaning, candidate: candidateOf(each, candidate.reason) })) ?? [meaning])
        );
    }
    return current;
}
