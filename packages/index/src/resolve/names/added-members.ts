import { Definition } from '../../model/definition';
import { plainTypeName } from '../../model/type-text';
import { Link } from '../../store/entry';
import { LookupContext } from '../lookup-context';
import { isKnown, Meaning, Value } from '../meaning';
import { withCurrentPlaces } from '../modules/namespaces';
import { Use } from '../text/use';

const MAX_EXTENSIONS = 50;

/** The methods that the tree adds to a type from elsewhere: extension methods, and the blocks for a type of a library. */
export async function addedFromOutside(lookup: LookupContext, { unit, name }: Use, receiver: Value): Promise<Meaning[]> {
    const { extendsForeignTypes, hasExtensionMethods, definesGlobals } = unit.conventions;
    const meaningOf = (definition: Definition): Meaning => ({ candidate: { ...definition, reason: 'receiver' } });
    const owner = receiver.outside?.owner;
    if (definesGlobals && owner && receiver.outside?.isBuiltIn) {
        // A module can add members to a built-in interface, in `declare global`.
        const isAdded = ({ scope }: Definition): boolean => scope?.toLowerCase() === `global.${owner.toLowerCase()}`;
        return withCurrentPlaces(lookup, (await lookup.entries(unit, Link.Name, name)).filter(isAdded).map(meaningOf));
    }
    if (!extendsForeignTypes || !isKnown(receiver)) {
        return [];
    }
    if (!hasExtensionMethods) {
        const entries = owner ? await lookup.entries(unit, Link.Member, `${owner}.${name}`) : [];
        const isOwnType =
            owner && entries.length > 0 && (await lookup.entries(unit, Link.Name, owner)).some(({ kind }) => kind === 'type');
        return isOwnType ? [] : withCurrentPlaces(lookup, entries.map(meaningOf));
    }
    const methods = (await lookup.entries(unit, Link.Name, name))
        .filter(({ kind }) => kind === 'function')
        .slice(0, MAX_EXTENSIONS);
    const ancestors = await lookup.members.withAncestors(receiver.containers);
    const parents = await lookup.members.outsideParentsOf(receiver);
    const names = [
        owner,
        ...ancestors.map(({ container }) => container.of === 'tag' && container.tag.name),
        ...parents.map(each => each.outside?.owner)
    ];
    const isFor = (type = ''): boolean => {
        const extended = plainTypeName(type);
        return (
            type.startsWith('this ') &&
            (names.includes(extended) ||
                /^(?:T(?:[A-Z]\w*)?|object)$/.test(extended) ||
                (extended === 'IEnumerable' && !!receiver.element))
        );
    };
    const detailed = await lookup.allDetailed(methods.map(meaningOf), MAX_EXTENSIONS);
    return detailed.filter(({ tag }) => isFor(tag?.parameters?.[0]?.type));
}
