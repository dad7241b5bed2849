import type { Analysis } from '@ecb/index/lib/model/answers';
import { Definition, keyOf } from '@ecb/index/lib/model/definition';
import { familyOf, languageById } from '@ecb/tags/lib/languages';

/** What the engine knows about a new name near the symbol that is to get it. */
export interface Surroundings {
    /** The analyses at the symbol's definition and at the cursor. */
    atSymbol: Analysis[];
    /** For a local symbol, the analyses at the later places of its file where the new name is written. */
    atNewName: Analysis[];
    /** The definitions of the new name in the index. */
    namesakes: Definition[];
}

export function isLocal({ specifier }: Definition): boolean {
    return specifier === 'local' || specifier === 'parameter';
}

/** The definition with which a symbol would clash under a new name. A namesake that cannot meet the symbol is no clash. */
export function clashOf(
    newName: string,
    symbol: Definition,
    { atSymbol, atNewName, namesakes }: Surroundings
): Definition | undefined {
    const localsOf = (analysis: Analysis): Definition[] => [...analysis.arguments, ...analysis.locals];
    const inScope = atNewName.filter(analysis => localsOf(analysis).some(local => keyOf(local) === keyOf(symbol)));
    // A local hides a member only where the member is written without a receiver.
    const near = [...atSymbol, ...inScope].filter(({ prefix }) => symbol.reach !== 'member' || prefix.length === 1);
    const local = near.flatMap(localsOf).find(({ name }) => name === newName);
    if (local || isLocal(symbol)) {
        // The renamed local would hide what the new name means in its scope. A keyword argument is not affected.
        const hidden = inScope.map(({ prefix }) => (prefix.length === 1 ? prefix[0].definition : undefined));
        return local ?? hidden.find(each => each?.name === newName && each.specifier !== 'parameter');
    }
    const owner = symbol.specifier === 'attribute' ? atSymbol[0]?.context.findLast(({ kind }) => kind === 'type') : undefined;
    const scope = symbol.scope ?? (owner && [owner.scope, owner.name].filter(Boolean).join('.'));
    return namesakes.find(other => other.scope === scope && sharesNames(symbol, other));
}

/** Whether the files of two definitions of one scope put their names into the same namespace. */
function sharesNames(symbol: Definition, other: Definition): boolean {
    const [family, otherFamily] = [symbol, other].map(({ language: id = '' }) => {
        const language = languageById(id);
        return language ? familyOf(language) : id;
    });
    if (symbol.path === other.path || family !== otherFamily) {
        return symbol.path === other.path;
    }
    switch (family) {
        case 'python':
        case 'javascript':
            return false;
        case 'rust':
            return symbol.reach === 'member';
        case 'go':
        case 'java':
            return folderOf(symbol) === folderOf(other);
        default:
            return other.reach !== 'file' && (symbol.reach !== 'file' || other.reach === 'header' || Boolean(other.prototype));
    }
}

function folderOf({ path }: Definition): string {
    return path.replace(/[^\\/]*$/, '');
}
