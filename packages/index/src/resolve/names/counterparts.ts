import { Tag } from '@ecb/tags';
import { Candidate, candidateOf, Definition } from '../../model/definition';
import { distanceBetween } from '../../model/path-distance';
import { Link } from '../../store/entry';
import { LookupContext } from '../lookup-context';
import { Meaning, tagMeaning } from '../meaning';
import { withCurrentPlaces } from '../modules/namespaces';
import { SourceUnit } from '../text/source-unit';
import { isConstMethod, signatureKeyOf } from './overloads';

const MAX_COUNTERPARTS = 100;

/** All declarations and definitions of the same thing as a tag, including the tag itself. The definitions come first. */
export async function counterpartsOf(lookup: LookupContext, unit: SourceUnit, tag: Tag): Promise<Candidate[]> {
    const own = unit.definitionOf(tag);
    const { hasHeaders, hasFlatNames, overloads } = unit.conventions;
    const isSame = (other: Definition): boolean =>
        other.kind === own.kind && endsAlike(other.scope, own.scope) && (other.path === own.path || other.reach !== 'file');
    const isLinked =
        own.kind === 'function' ||
        (own.kind === 'variable' && own.specifier !== 'enumerator' && (own.reach !== 'member' || isStaticField(unit, tag)));
    const isShared = hasHeaders && own.reach !== 'file' && isLinked;
    const nearness = ({ path }: Definition): number => (path === own.path ? -1 : distanceBetween(own.path, path));
    const stored = isShared ? (await lookup.entries(unit, Link.Name, tag.name)).filter(isSame) : [];
    const nearest = stored.sort((left, right) => nearness(left) - nearness(right)).slice(0, MAX_COUNTERPARTS);
    const same = isShared
        ? await withCurrentPlaces(
              lookup,
              nearest.map(each => ({ candidate: candidateOf(each, each.path === own.path ? 'file' : 'import') }))
          )
        : unit
              .namesakesOf(tag)
              .map(each => tagMeaning(unit, each, 'file'))
              .filter(({ candidate }) => isSame(candidate));
    const mayBeOverloads = overloads && !hasFlatNames && own.kind === 'function' && same.length > 1;
    return (mayBeOverloads ? withParametersOf({ unit, tag }, await lookup.allDetailed(same)) : same)
        .map(({ candidate }) => candidate)
        .sort((left, right) => Number(left.prototype ?? false) - Number(right.prototype ?? false));
}

/** Whether a tag is a field that its class declares as `static`, or the definition of such a field outside the class. */
export function isStaticField(unit: SourceUnit, tag: Tag): boolean {
    const head = (): string => unit.source.text.slice(unit.spanOf(tag).start, unit.nameOffsetOf(tag));
    return (
        tag.kind === 'variable' &&
        unit.definitionOf(tag).reach === 'member' &&
        (tag.owner !== undefined || /\bstatic\b/.test(head()))
    );
}

/**
 * The overloads that have the tag's parameter types. A type has many spellings, so failing that, the only prototype or definition
 * will do that has as many parameters and no better match.
 */
function withParametersOf(own: { unit: SourceUnit; tag: Tag }, overloads: Meaning[]): Meaning[] {
    const keyOf = (each: Pick<Meaning, 'unit' | 'tag'>): string => `${signatureKeyOf(each.tag ?? {})} ${isConstMethod(each)}`;
    const alike = overloads.filter(each => keyOf(each) === keyOf(own));
    const isOtherForm = ({ candidate }: Meaning): boolean => !candidate.prototype !== !own.tag.prototype;
    const unmatched = overloads.filter(
        each =>
            isOtherForm(each) &&
            each.tag?.parameters?.length === own.tag.parameters?.length &&
            !overloads.some(other => !isOtherForm(other) && keyOf(other) === keyOf(each))
    );
    return alike.some(isOtherForm) || unmatched.length !== 1 ? alike : [...alike, ...unmatched];
}

/** Whether two scopes may be the same one, as `a.B` and `B` are after `using namespace a`. */
function endsAlike(left = '', right = ''): boolean {
    return left === right || (left !== '' && right !== '' && (left.endsWith(`.${right}`) || right.endsWith(`.${left}`)));
}
