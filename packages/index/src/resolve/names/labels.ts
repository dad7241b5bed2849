import { Local } from '@ecb/tags';
import { CodeText } from '../text/code-text';
import { occurrencesOf } from '../text/occurrences';
import { SourceUnit } from '../text/source-unit';

/** The label of `goto` or the parameter of a macro that a name means. The queries of scopes report neither. */
export function labelOrMacroParameter(unit: SourceUnit, code: CodeText, name: string, at: number): Local | undefined {
    const { hasLabels, hasPreprocessor } = unit.conventions;
    const around = hasLabels || hasPreprocessor ? unit.tagsAround(at) : [];
    const tag = around.findLast(each => each.kind === 'macro' || each.kind === 'function');
    const isParameter = hasPreprocessor && tag?.kind === 'macro' && tag.parameters?.some(each => each.name === name);
    const isLabel =
        hasLabels && (code.wordBefore(at) === 'goto' || /^:(?!:)/.test(code.text.slice(at + name.length, at + name.length + 2)));
    if (!tag || !(isParameter || isLabel)) {
        return undefined;
    }
    const scope = unit.spanAfterNameOf(tag);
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
