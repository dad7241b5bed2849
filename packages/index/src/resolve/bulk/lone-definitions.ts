import { candidateOf, Definition } from '../../model/definition';
import { conventionsOf } from '../families';
import { Meanings, NO_MEANINGS } from '../meaning';
import { needsKeyword } from '../names/name-ranking';

/**
 * What a name means wherever no local hides it, in a language with flat names, for each form in which it can be used. A form is
 * absent if its meaning depends on the place.
 */
export interface LoneMeanings {
    plain?: Meanings;
    elaborated?: Meanings;
    member?: Meanings;
    /** The files that declare the name. The meanings hold only in a file that is one of them, or includes one. */
    declaredIn?: string[];
}

/** Gives the `loneMeanings` of all definitions with a name. */
export type LoneFinder = (name: string, family: string) => LoneMeanings;

/**
 * Works out the meanings of a name for a family from all its definitions. Most names have one definition or none, so that no
 * ranking could give another answer.
 */
export function loneMeanings(named: readonly Definition[], family: string): LoneMeanings {
    const all = named.filter(({ language }) => conventionsOf(language).family === family);
    if (all.some(({ language }) => !conventionsOf(language).hasFlatNames)) {
        return {};
    }
    if (all.length === 0) {
        return { plain: NO_MEANINGS, elaborated: NO_MEANINGS, member: NO_MEANINGS };
    }
    const types = all.filter(each => needsKeyword(each, { form: 'plain' }));
    const plain = types.length === 0 ? loneAmong(all.filter(({ reach }) => reach !== 'member')) : undefined;
    const free = (plain ? all.filter(({ reach }) => reach !== 'member') : types).filter(({ condition }) => !condition);
    return { plain, elaborated: loneAmong(types), declaredIn: free.map(({ path }) => path) };
}

/** The only definition of a name. Its prototypes do not count, if every file that sees one of them can reach the definition. */
function loneAmong(all: readonly Definition[]): Meanings | undefined {
    const [one, second] = all.length === 1 ? all : all.filter(({ prototype }) => !prototype);
    const isIts = ({ kind, scope, path, reach }: Definition): boolean =>
        kind === one.kind && scope === one.scope && (one.reach ? path === one.path : !reach);
    return one && !second && all.every(isIts) ? { items: [{ candidate: candidateOf(one, 'import') }], isClear: true } : undefined;
}
