import { Definition, keyOf } from '@ecb/index/lib/model/definition';
import { groupedBy } from '@ecb/tags/lib/model/maps';
import { nameOf, shownScope } from './relation-names';

/** One respect in which namesakes may differ. It gets a definition and those from which it is not yet told apart. */
type Trait = (definition: Definition, rivals: readonly Definition[]) => string;

const signatureOf = ({ parameters = [] }: Definition): string =>
    `(${parameters.map(({ name, type }) => type ?? name).join(', ')})`;

/** The most telling trait comes first. The last one tells any two definitions in a file apart. */
const TRAITS: Trait[] = [
    definition => (isMadeByMacro(definition) ? signatureOf(definition) : ''),
    ({ path }, rivals) => distinctPart(path, rivals),
    ({ specifier, kind }) => specifier ?? kind,
    signatureOf,
    ({ scope }) => (scope ? `in ${shownScope(scope)}` : ''),
    ({ id }) => id?.parent?.variant ?? '',
    ({ line }) => `line ${line + 1}`
];

/**
 * For each definition, the least that tells it from the others that are shown under the same name, such as `unix/`, `setter` or
 * `(int, char)`. It is empty for a definition without a namesake. A signature stands first, since it belongs to the name.
 */
export function distinctionsOf(definitions: readonly Definition[]): string[] {
    const words = new Map<string, string[]>();
    const tellApart = (rivals: Definition[], [trait, ...later]: Trait[]): void => {
        if (trait && rivals.length > 1) {
            const groups = groupedBy(rivals, definition => trait(definition, rivals));
            for (const [word, alike] of groups) {
                for (const definition of groups.size > 1 && word ? alike : []) {
                    words.get(keyOf(definition))?.[word === signatureOf(definition) ? 'unshift' : 'push'](word);
                }
                tellApart(alike, later);
            }
        }
    };
    for (const named of groupedBy(definitions, nameOf).values()) {
        const byPlace = new Map(named.map(definition => [keyOf(definition), definition]));
        byPlace.forEach((_, place) => words.set(place, []));
        tellApart([...byPlace.values()], TRAITS);
    }
    return definitions.map(definition => words.get(keyOf(definition))?.join(' ') ?? '');
}

/** The signature with which a distinction starts, or an empty string. A folder such as `(admin)/` is none. */
export function leadingSignatureOf(distinction: string): string {
    return /^\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)(?= |$)/.exec(distinction)?.[0] ?? '';
}

/** Whether a function is written as `TEST(Suite, Name) { … }`, where the arguments are its real name. */
function isMadeByMacro({ name, kind, type, parameters = [] }: Definition): boolean {
    return kind === 'function' && !type && parameters.length > 0 && /^[A-Z][A-Z\d_]+$/.test(name);
}

/** The part of a path from where the paths of the rivals first branch, to where no other goes along with it. */
function distinctPart(path: string, rivals: readonly Definition[]): string {
    const own = path.split(/[\\/]/);
    const forks = rivals
        .filter(rival => rival.path !== path)
        .map(rival => rival.path.split(/[\\/]/))
        .map(other => own.findIndex((segment, index) => segment !== other[index]));
    const end = Math.max(...forks) + 1;
    return forks.length === 0 ? '' : own.slice(Math.min(...forks), end).join('/') + (end < own.length ? '/' : '');
}
