// In `{ run: () => {} }` and `run = () => {}`, the outline has a function named `run`, but the name is declared elsewhere.
import { keyOf } from '../../model/definition';
import { LookupContext } from '../lookup-context';
import { Meanings } from '../meaning';
import { nameExpressionAt } from '../text/expression';
import { SourceUnit } from '../text/source-unit';
import { useOf } from '../text/use';
import { memberMeanings } from './member-names';

/**
 * If the name at an offset is that of a function which is stored in a member or a local, this gives the certain declaration of that
 * member or local. A jump leads there, while the callers and callees stay those of the function.
 */
export async function declarationSetAt(lookup: LookupContext, unit: SourceUnit, offset: number): Promise<Meanings | undefined> {
    const { hasUntypedLiterals, isUntyped } = unit.conventions;
    const code = await unit.code();
    const expression = hasUntypedLiterals ? nameExpressionAt(code, offset) : undefined;
    const tag = expression && unit.tagNamedAt(unit.source.positionAt(expression.at));
    if (!expression || tag?.kind !== 'function' || unit.parentsOf(tag).at(-1)?.kind === 'type') {
        return undefined;
    }
    const sign = code.characterAfter(expression.at + expression.name.length);
    const use = useOf(unit, code, expression);
    // Without types, an assignment to a member may as well create one that hides an inherited member.
    const isMember = expression.object !== undefined && (expression.operator ? sign === '=' && !isUntyped : sign === ':');
    const meanings = isMember
        ? await memberMeanings(lookup, use, expression)
        : sign === '=' && !expression.object
          ? await lookup.names.plain(use)
          : undefined;
    const [first] = meanings?.items ?? [];
    const isElsewhere = first && (isMember || first.local) && keyOf(first.candidate) !== keyOf(unit.placeAt(expression.at));
    return isElsewhere && meanings!.isClear && !meanings!.doubt && !meanings!.outside ? meanings : undefined;
}
