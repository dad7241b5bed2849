import { SymbolKind } from '@theia/monaco-editor-core/esm/vs/editor/common/standalone/standaloneEnums';
import { expect, test } from 'vitest';
import { drawTags } from '../../../../../test/support/draw-tags';
import { symbolTags } from './symbol-tags';

const LINES = ['class Shape<T> {', '  let sizes, size;', '  fn area(scale) { let x; }', '  fn draw() {}', '}'];

/** As from a flat list of symbols, whose names have no ranges of their own. */
function symbol(name, kind, line, more = {}) {
    const range = { startLineNumber: line, startColumn: 1, endLineNumber: line, endColumn: LINES[line - 1].length + 1 };
    return { name, kind, detail: '', range, selectionRange: range, ...more };
}

test('symbols become tags in the order of the source, without locals and type parameters', () => {
    const children = [
        symbol('draw(Pen)', SymbolKind.Operator, 4, { detail: ' : void' }),
        symbol('area', SymbolKind.Method, 3, {
            detail: 'fn(scale: int) -> f64',
            children: [symbol('x', SymbolKind.Variable, 3)]
        }),
        symbol('size', SymbolKind.Field, 2, { detail: 'int' }),
        symbol('T', SymbolKind.TypeParameter, 1)
    ];
    const range = { startLineNumber: 1, startColumn: 1, endLineNumber: 5, endColumn: 2 };
    const selectionRange = { startLineNumber: 1, startColumn: 7, endLineNumber: 1, endColumn: 12 };
    const shape = symbol('a.Shape', SymbolKind.Struct, 1, { range, selectionRange, children });
    expect(drawTags(symbolTags([shape], line => LINES[line]))).toEqual([
        '1-5:6 type/struct a.Shape',
        '  2-2:13 variable/field size: int',
        '  3-3:5 function/method area(scale: int): f64',
        '  4-4:5 function/operator draw(Pen): void'
    ]);
});
