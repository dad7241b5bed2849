import { SourceText, Tag } from '@ecb/tags';
import { Family } from '../conventions';

const HEADER = /\.(?:h[^./]*|inl|ipp|tcc|tpp|inc|def)$/i;

/** C, C++ and Objective-C. */
export const c: Family = {
    operators: ['->', '::', '.'],
    selfWords: ['this'],
    typeKeywords: ['struct', 'union', 'enum'],
    qualifiesWithColons: true,
    hasPrefixCasts: true,
    hasImplicitSelf: true,
    overloads: 'within a scope',
    bareEnumerators: 'beside',
    hasLabels: true,
    hasPreprocessor: true,
    flatFiles: /\.c$/,
    typeParametersKeyword: /^template\s*/,
    hasDeclarators: true,
    hasHeaders: true,
    importsPaths: true,
    importsByDirectory: true,
    usingDirective: /\busing\s+namespace\s+([\w:]+)/g,
    // What the linker does not see is known only in its own file, and in the files that include that.
    reachIn(path, source) {
        const reach = HEADER.test(path) ? 'header' : 'file';
        return tag => (isLinked(tag, source) ? undefined : reach);
    },
    dialects: {
        c: { hasFlatNames: true, hasImplicitSelf: false },
        cpp: { overloads: 'across files' },
        'objective-c': { typeBodies: 'paired' },
        'objective-cpp': { typeBodies: 'paired' }
    }
};

function isLinked({ kind, specifier, range, selectionRange }: Tag, source: SourceText): boolean {
    const start = source.startOfLine(range.start.line) + range.start.character;
    const end = Math.min(source.startOfLine(selectionRange.start.line) + selectionRange.start.character, start + 200);
    return kind !== 'macro' && kind !== 'type' && specifier !== 'enumerator' && !/\bstatic\b/.test(source.text.slice(start, end));
}
