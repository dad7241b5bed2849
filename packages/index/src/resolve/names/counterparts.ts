import { Tag } from '@ecb/tags';
import { Candidate, Definition } from '../../model/definition';
import { LookupContext } from '../lookup-context';
import { Meaning, tagMeaning } from '../meaning';
import { SourceUnit } from '../text/source-unit';

/** All declarations and definitions of the same thing as a tag, including the tag itself. The definitions come first. */
export async function counterpartsOf(lookup: LookupContext, unit: SourceUnit, tag: Tag): Promise<Candidate[]> {
    const own = unit.definitionOf(tag);
    const { hasHeaders, hasFlatNames } = unit.conventions;
    const isSame = (other: Definition): boolean =>
        other.kind === own.kind && endsAlike(other.scope, own.scope) && (other.path === own.path || other.reach !== 'file');
    const isLinked = own.kind === 'function' || (own.kind === 'variable' && !(hasFlatNames && own.reach === 'member'));
    const isShared = hasHeaders && own.reach !== 'file' && isLinked;
    const all = isShared
        ? (await lookup.names.byName({ unit, path: unit.path, name: tag.name, at: unit.nameOffsetOf(tag) })).items
        : unit.namesakesOf(tag).map(each => tagMeaning(unit, each, 'file'));
    const same = all.filter(({ candidate }) => isSame(candidate));
    return (hasFlatNames || same.length <= 2 ? same : withParametersOf(tag, await lookup.allDetailed(same)))
        .map(({ candidate }) => candidate)
        .sort((left, right) => Number(left.prototype ?? false) - Number(right.prototype ?? false));
}

/**
 * The overloads that have the tag's parameter types. A type has many spellings, so failing that, the same number of parameters
 * will do.
 */
function withParametersOf(tag: Tag, overloads: Meaning[]): Meaning[] {
    const typesOf = ({ parameters = [] }: Pick<Tag, 'parameters'>): string[] =>
        parameters.map(({ type = '' }) => type.replace(/\s|\w+::/g, ''));
    const own = typesOf(tag);
    const asMany = overloads.filter(({ candidate }) => typesOf(candidate).length === own.length);
    const alike = overloads.filter(({ candidate }) => typesOf(candidate).join() === own.join());
    return alike.length > 1 ? alike : asMany.length > 1 ? asMany : overloads;
}

/** Whether two scopes may be the same one, as `a.B` and `B` are after `using namespace a`. */
function endsAlike(left = '', right = ''): boolean {
    return left === right || (left !== '' && right !== '' && (left.endsWith(`.${right}`) || right.endsWith(`.${left}`)));
}
