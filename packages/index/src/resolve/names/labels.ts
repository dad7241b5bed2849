import { Local } from '@ecb/tags';
import { remembered } from '@ecb/tags/lib/model/maps';
import { CodeText } from '../text/code-text';
import { occurrencesOf } from '../text/occurrences';
import { SourceUnit } from '../text/source-unit';

const JUMP = /\b(?:goto|break|continue)[ \t]+([\w$]+)/g;

const labels = new WeakMap<CodeText, Set<string>>();

/** Whether a text jumps to a label of this name anywhere. */
export function isJumpedTo(code: CodeText, name: string): boolean {
    return remembered(labels, code, () => new Set(Array.from(code.text.matchAll(JUMP), match => match[1]))).has(name);
}

/** The label of a jump or the parameter of a macro that a name means. The queries of scopes report neither. */
export function labelOrMacroParameter(unit: SourceUnit, code: CodeText, name: string, at: number): Local | undefined {
    const { hasLabels, hasPreprocessor } = unit.conventions;
    const followsJump = (offset: number): boolean =>
        /\b(?:goto|break|continue)[ \t]+$/.test(code.text.slice(Math.max(0, offset - 20), offset));
    const isAtStatement = (offset: number): boolean =>
        /^\s*:(?![:=])/.test(code.text.slice(offset + name.length, offset + name.length + 4)) &&
        /(?:^|[\n;{}])[ \t]*$/.test(code.text.slice(Math.max(0, offset - 40), offset));
    const isLabel = hasLabels && isJumpedTo(code, name) && (followsJump(at) || isAtStatement(at));
    const around = isLabel || hasPreprocessor ? unit.tagsAround(at) : [];
    const tag = around.findLast(each => each.kind === 'macro' || each.kind === 'function');
    const isParameter = hasPreprocessor && tag?.kind === 'macro' && tag.parameters?.some(each => each.name === name);
    if (!tag || !(isParameter || isLabel)) {
        return undefined;
    }
    const scope = unit.spanAfterNameOf(tag);
    const offsets = occurrencesOf(code.slice(scope), name, unit.language).map(offset => scope.start + offset);
    // Loops one after the other may reuse a label, and a jump means the last one before it.
    const places = offsets.filter(offset => isParameter || isAtStatement(offset));
    const found = isParameter ? places[0] : (places.findLast(offset => offset <= at) ?? places[0]);
    return found !== undefined && (isParameter || offsets.some(followsJump))
        ? { name, role: isParameter ? 'parameter' : 'variable', at: found, scope }
        : undefined;
}
