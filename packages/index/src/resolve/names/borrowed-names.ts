// In `{ run: () => {} }`, `run = () => {}` and `TEST(cache) {}`, the outline has a function whose name is declared elsewhere.
import { candidateOf, keyOf } from '../../model/definition';
import { Link } from '../../store/entry';
import { LookupContext } from '../lookup-context';
import { Meanings } from '../meaning';
import { withCurrentPlaces } from '../modules/namespaces';
import { NameExpression, nameExpressionAt } from '../text/expression';
import { SourceUnit } from '../text/source-unit';
import { Use, useOf } from '../text/use';
import { visibleAmong } from './header-names';
import { memberMeanings } from './member-names';

/**
 * If a function borrows the name at an offset from a member, a local or a macro, this gives that declaration. A jump leads there,
 * while the callers and callees stay those of the function.
 */
export async function lenderOfNameAt(lookup: LookupContext, unit: SourceUnit, offset: number): Promise<Meanings | undefined> {
    const { hasUntypedLiterals, hasPreprocessor } = unit.conventions;
    const code = await unit.code();
    const expression = hasUntypedLiterals || hasPreprocessor ? nameExpressionAt(code, offset) : undefined;
    const tag = expression && unit.tagNamedAt(unit.source.positionAt(expression.at));
    if (!expression || tag?.kind !== 'function' || unit.parentsOf(tag).at(-1)?.kind === 'type') {
        return undefined;
    }
    const use = useOf(unit, code, expression);
    return hasUntypedLiterals ? storedIn(lookup, use, expression) : tag.type || tag.owner ? undefined : macroOf(lookup, use);
}

/** The member or local that a function is stored in, if that is certain. */
async function storedIn(lookup: LookupContext, use: Use, expression: NameExpression): Promise<Meanings | undefined> {
    const { unit, at, name } = use;
    const sign = (await unit.code()).characterAfter(at + name.length);
    // Without types, an assignment to a member may as well create one that hides an inherited member.
    const isMember =
        expression.object !== undefined && (expression.operator ? sign === '=' && !unit.conventions.isUntyped : sign === ':');
    const meanings = isMember
        ? await memberMeanings(lookup, use, expression)
        : sign === '=' && !expression.object
          ? await lookup.names.plain(use)
          : undefined;
    const [first] = meanings?.items ?? [];
    const isElsewhere = first && (isMember || first.local) && keyOf(first.candidate) !== keyOf(unit.placeAt(at));
    return isElsewhere && meanings!.isClear && !meanings!.doubt && !meanings!.outside ? meanings : undefined;
}

/** The macro that writes the head of a function. */
async function macroOf(lookup: LookupContext, use: Use): Promise<Meanings | undefined> {
    const macros = (await lookup.entries(use.unit, Link.Name, use.name)).filter(({ kind }) => kind === 'macro');
    const meanings = visibleAmong(lookup, use.unit, macros).visible.map(each => ({
        candidate: candidateOf(each, each.path === use.path ? 'file' : 'import')
    }));
    return meanings.length > 0 ? lookup.names.chosen(await withCurrentPlaces(lookup, meanings), use) : undefined;
}
