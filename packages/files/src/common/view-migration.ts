import { TagId } from '@ecb/tags/lib/model/tag-id';

/** Version 1 of `ecb.history.views` names a tag by an address, which has one step for each enclosing tag and one for the tag itself. */
interface Step {
    /** The same text as the `name` of a `TagId`. */
    identity: string;
    /** The JSON of the tag's parameter types, its `prototype` and its `parents`. */
    parameters: string;
    occurrence: number;
}

interface ViewOfVersion1 {
    cursor: { address: Step[] };
    narrowed?: { address: Step[] };
}

/** Converts the named views from version 1 to version 2, in which a tag is named by its `TagId`. Damaged data gives `undefined`. */
export function migrateViews(views: unknown): unknown {
    try {
        return (views as ViewOfVersion1[]).map(({ cursor: { address, ...cursor }, narrowed, ...view }) => ({
            ...view,
            cursor: { ...cursor, tag: idOf(address) },
            narrowed: narrowed && { ...narrowed, address: idOf(narrowed.address) }
        }));
    } catch {
        return undefined;
    }
}

/**
 * An address says less than an id. What it lacks gets a value that no tag has, which makes `findTag` choose the most similar namesake.
 * Only in a Rust `impl` block do the parents belong to the variant. For any other tag, that variant matches no namesake either.
 */
function idOf(address: readonly Step[]): TagId | undefined {
    const steps = address.filter(({ identity }, index) => !identity.startsWith('region ') || index === address.length - 1);
    return steps.reduce<TagId | undefined>((parent, { identity: name, parameters: json, occurrence: rank }) => {
        const [parameters, prototype, parents] = JSON.parse(json) as [string[], true | null, string[] | null];
        const variant = `impl ${parents?.join() ?? ''}`;
        return { parent, name, parameters, variant, prototype: prototype === true, twin: -1, rank, namesakes: 0 };
    }, undefined);
}
