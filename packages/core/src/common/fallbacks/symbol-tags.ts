import { nameRange } from '@ecb/engine/lib/fallbacks/name-range';
import { splitSignature } from '@ecb/engine/lib/fallbacks/parameter-list';
import { MAX_NESTING } from '@ecb/tags/lib/model/limits';
import { comparePositions, Range, Tag, TagKind, withDetails } from '@ecb/tags/lib/model/tag';
import type { IRange } from '@theia/monaco-editor-core';
import type { DocumentSymbol } from '@theia/monaco-editor-core/esm/vs/editor/common/languages';

/** In the order of Monaco's `SymbolKind`. The last one, for type parameters, is left out. */
// prettier-ignore
const KINDS: [TagKind, specifier?: string][] = [
    ['include'], ['module'], ['module', 'namespace'], ['module', 'package'], ['type', 'class'], ['function', 'method'],
    ['variable', 'property'], ['variable', 'field'], ['function', 'constructor'], ['type', 'enum'], ['type', 'interface'],
    ['function'], ['variable'], ['variable', 'constant'], ['variable', 'string'], ['variable', 'number'],
    ['variable', 'boolean'], ['variable', 'array'], ['variable', 'object'], ['variable', 'key'], ['variable', 'null'],
    ['variable', 'enumerator'], ['type', 'struct'], ['variable', 'event'], ['function', 'operator']
];

/** The tags for a plugin's document symbols, in the order of the source. */
export function symbolTags(symbols: readonly DocumentSymbol[], lineAt: (line: number) => string, depth = 0): Tag[] {
    return symbols
        .filter(symbol => KINDS[symbol.kind] && depth < MAX_NESTING)
        .map(symbol => {
            const [kind, specifier] = KINDS[symbol.kind];
            const isFunction = kind === 'function';
            // Some language servers put the signature into the name, and others into the detail.
            const inName = isFunction ? splitSignature(symbol.name) : undefined;
            const inDetail = isFunction ? splitSignature(symbol.detail ?? '') : undefined;
            const name = inName?.before || symbol.name;
            const signature = inName?.before ? inName : inDetail;
            const range = toRange(symbol.range);
            const given = toRange(symbol.selectionRange);
            // A flat list of symbols has no ranges for names, and Theia repeats the whole one.
            const isWhole = comparePositions(given.start, range.start) === 0 && comparePositions(given.end, range.end) === 0;
            const selectionRange = isWhole ? nameRange(name, lineAt(range.start.line), range.start) : given;
            return withDetails(
                { name, kind, range, selectionRange },
                {
                    specifier,
                    parameters: signature?.parameters,
                    type: signature?.type || (inDetail ? undefined : symbol.detail?.replace(/^\s*:/, '').trim()),
                    children: isFunction ? [] : symbolTags(symbol.children ?? [], lineAt, depth + 1)
                }
            );
        })
        .sort((left, right) => comparePositions(left.selectionRange.start, right.selectionRange.start));
}

function toRange({ startLineNumber, startColumn, endLineNumber, endColumn }: IRange): Range {
    return {
        start: { line: startLineNumber - 1, character: startColumn - 1 },
        end: { line: endLineNumber - 1, character: endColumn - 1 }
    };
}
