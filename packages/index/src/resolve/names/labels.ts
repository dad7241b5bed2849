import { Local } from '@ecb/tags';
import { occurrencesOf } from '../text/occurrences';
import { SourceUnit } from '../text/source-unit';

/** A label of `goto`, or a parameter in the body of a macro. No grammar's query has these of C. */
export async function labelOrMacroParameter(unit: SourceUnit, name: string, at: number): Promise<Local | undefined> {
    const code = await unit.code();
    const tag = unit.tagsAround(at).findLast(each => each.kind === 'macro' || each.kind === 'function');
    const isParameter = tag?.kind === 'macro' && tag.parameters?.some(each => each.name === name);
    const isLabel =
        tag && (code.wordBefore(at) === 'goto' || /^:(?!:)/.test(code.text.slice(at + name.length, at + name.length + 2)));
    if (!tag || !(isParameter || isLabel)) {
        return undefined;
    }
    const scope = { start: unit.offsetAt(tag.selectionRange.end), end: unit.spanOf(tag).end };
    const isAtStatement = (offset: number): boolean =>
        code.characterAfter(offset + name.length) === ':' &&
        /(?:^|[\n;{}])[ \t]*$/.test(code.text.slice(Math.max(0, offset - 40), offset));
    const offsets = occurrencesOf(code.slice(scope), name, unit.language).map(offset => scope.start + offset);
    const found = offsets.find(offset => isParameter || isAtStatement(offset));
    const isGoneTo = offsets.some(offset => code.wordBefore(offset) === 'goto');
    return found !== undefined && (isParameter || isGoneTo)
        ? { name, role: isParameter ? 'parameter' : 'variable', at: found, scope }
        : undefined;
}
