import { Tag } from '@ecb/tags';
import { Candidate, Definition } from '../../model/definition';
import type { Lookup } from '../lookup';
import { Meaning, tagMeaning } from '../meaning';
import { SourceUnit } from '../text/source-unit';

/** The declarations and definitions of the same thing as a tag, itself among them, the definitions first. */
export async function counterpartsOf(lookup: Lookup, unit: SourceUnit, tag: Tag): Promise<Candidate[]> {
    const own = unit.definitionOf(tag);
    const isC = unit.language?.id === 'c';
    const isSame = (other: Definition): boolean =>
        other.kind === own.kind && endsAlike(other.scope, own.scope) && (other.path === own.path || other.reach !== 'file');
    const isShared =
        unit.conventions.family === 'c' &&
        own.reach !== 'file' &&
        (own.kind === 'function' || (own.kind === 'variable' && !(isC && own.reach === 'member')));
    const all = isShared
        ? (await lookup.names.byName({ unit, path: unit.path, name: tag.name, at: unit.nameOffsetOf(tag) })).items
        : unit.childrenNamed(unit.parentsOf(tag).at(-1), tag.name).map(each => tagMeaning(unit, each, 'file'));
    const same = all.filter(({ candidate }) => isSame(candidate));
    return (isC || same.length <= 2 ? same : withParametersOf(tag, await lookup.allDetailed(same)))
        .map(({ candidate }) => candidate)
        .sort((left, right) => Number(left.prototype ?? false) - Number(right.prototype ?? false));
}

/** The overloads with the tag's types, or else with as many parameters, since a type has many spellings. */
function withParametersOf(tag: Tag, overloads: Meaning[]): Meaning[] {
    const typesOf = ({ parameters = [] }: Pick<Tag, 'parameters'>): string[] =>
        parameters.map(({ type = '' }) => type.replace(/\s|\w+::/g, ''));
    const tests = [
        (types: string[]) => types.join() === typesOf(tag).join(),
        (types: string[]) => types.length === typesOf(tag).length
    ];
    return (
        tests.map(test => overloads.filter(({ candidate }) => test(typesOf(candidate)))).find(same => same.length > 1) ??
        overloads
    );
}

/** `a.B` and `B` may be one scope, after `using namespace a`. */
function endsAlike(left = '', right = ''): boolean {
    return left === right || (left !== '' && right !== '' && (left.endsWith(`.${right}`) || right.endsWith(`.${left}`)));
}
