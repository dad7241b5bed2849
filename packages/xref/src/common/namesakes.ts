import { Definition, keyOf } from '@ecb/index/lib/model/definition';
import { groupedBy } from '@ecb/tags/lib/model/maps';
import { nameOf } from './relation-names';

/** One respect in which namesakes may differ. It gets a definition and those from which it is not yet told apart. */
type Trait = (definition: Definition, rivals: readonly Definition[]) => string;

/** The most telling trait comes first. The last one tells any two definitions in a file apart. */
const TRAITS: Trait[] = [
    ({ path }, rivals) => distinctPart(path, rivals),
    ({ specifier, kind }) => specifier ?? kind,
    ({ parameters = [] }) => `(${parameters.map(({ name, type }) => type ?? name).join(', ')})`,
    ({ scope }) => (scope ? `in ${scope}` : ''),
    ({ id }) => id?.parent?.variant ?? '',
    ({ line }) => `line ${line + 1}`
];

/**
 * For each definition, the least that tells it from the others that are shown under the same name, such as `unix/`, `setter` or
 * `(int, char)`. It is empty for a definition without a namesake.
 */
export function distinctionsOf(definitions: readonly Definition[]): string[] {
    const words = new Map<string, string[]>();
    const tellApart = (rivals: Definition[], [trait, ...later]: Trait[]): void => {
        if (trait && rivals.length > 1) {
            const groups = groupedBy(rivals, definition => trait(definition, rivals));
            for (const [word, alike] of groups) {
                alike.forEach(definition => groups.size > 1 && word && words.get(keyOf(definition))?.push(word));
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
