import { SourceText, Tag } from '@ecb/tags';
import * as path from 'node:path';
import { statOfFile } from '../../store/file-stamp';
import { Alias, Family } from '../conventions';
import { foldersOfVariable, pathsLike } from '../libraries/machine';
import { branchesIn } from './c-branches';

const HEADER = /\.(?:h[^./]*|inl|ipp|tcc|tpp|inc|def)$/i;
const STANDARD_HEADER =
    /^(?:(?:sys|net(?:inet)?|arpa)\/\w+|std(?:arg|atomic|bool|def|int|io|lib)|alloca|assert|ctype|dirent|dlfcn|err(?:no)?|fcntl|float|fnmatch|getopt|glob|grp|inttypes|libgen|limits|locale|malloc|math|memory|netdb|paths|poll|pthread|pwd|regex|sched|semaphore|setjmp|signal|strings?|syslog|termios|time|unistd|utime|wchar|wctype)\.h$/;
const USING = /(?<=(?:^|[{;])[ \t]*)(?:using\s+(namespace\s+)?(?:typename\s+)?([\w:]+)\s*;|inline\s+namespace\s+(\w+))/gm;
const MAC_HEADERS = '/Library/Developer/CommandLineTools/SDKs/MacOSX.sdk/usr/include';

/** C, C++ and Objective-C. */
export const c: Family = {
    operators: ['->', '::', '.'],
    keywords: /^(?:if|else|while|for|switch|case|catch|return|throw|do|sizeof|typeof|defined|co_\w+)$/,
    selfWords: ['this'],
    typeKeywords: ['struct', 'union', 'enum'],
    qualifiesWithColons: true,
    hasPrefixCasts: true,
    hasImplicitSelf: true,
    overloads: 'within a scope',
    bareEnumerators: 'beside',
    hidesOverloads: true,
    builtInNames: /^__(?:builtin_\w+|atomic_\w+|sync_\w+|(?:[A-Z_]+|func|attribute|typeof|asm|extension)__)$/,
    entryPoints: /^(?:w?main|(?:Win|Dll)Main|operator\b.*|[A-Z_\d]+)$/,
    isMain: ({ name, scope }) => name !== 'Main' && !scope,
    hasLabels: true,
    branchesIn: (file, source) => branchesIn(file, source, false),
    hasPreprocessor: true,
    flatFiles: /\.c$/,
    typeParametersKeyword: /^template\s*/,
    hasDeclarators: true,
    specialMembers: { index: 'operator[]', call: 'operator()', arrow: 'operator->' },
    hasHeaders: true,
    headerFiles: HEADER,
    importsPaths: true,
    importsByDirectory: true,
    nestsNamespaces: true,
    standardIncludes: STANDARD_HEADER,
    findInLibraries: ({ module }) =>
        systemFolders()
            .map(folder => path.join(folder, module))
            .filter(statOfFile),
    // What the linker does not see is known only in its own file, and in the files that include that.
    reachIn(file, source) {
        const reach = HEADER.test(file) ? 'header' : 'file';
        return tag => (isLinked(tag, source) ? undefined : reach);
    },
    dialects: {
        c: { hasFlatNames: true, hasImplicitSelf: false },
        cpp: { overloads: 'across files', aliasesIn, branchesIn: (file, source) => branchesIn(file, source, true) },
        'objective-c': { typeBodies: 'paired' },
        'objective-cpp': { typeBodies: 'paired' }
    }
};

/** The lines with `using`. An inline namespace is opened in the namespace around it, as if by such a line. */
function aliasesIn(text: string): Alias[] {
    return Array.from(/\busing\s|\binline\s+namespace/.test(text) ? text.matchAll(USING) : [], match => {
        const { 1: isDirective, 2: used, 3: inline, index } = match;
        const name = isDirective || inline ? '*' : used.replace(/^.*::/, '');
        // The place of an inline namespace must lie outside it.
        return { name, at: inline ? Math.max(0, index - 1) : index, target: used ?? inline };
    });
}

/** The folders in which a compiler looks for the headers of the system. */
function systemFolders(): string[] {
    return [
        ...['CPATH', 'C_INCLUDE_PATH', 'CPLUS_INCLUDE_PATH'].flatMap(foldersOfVariable),
        '/usr/local/include',
        '/usr/include',
        ...pathsLike('/usr/include', '*-linux-gnu').slice(0, 1),
        ...['include/c++/*', 'include/*-linux-gnu/c++/*', 'lib/gcc/*/*/include'].flatMap(pattern =>
            pathsLike('/usr', pattern).slice(0, 1)
        ),
        ...(process.platform === 'darwin' ? [MAC_HEADERS, `${MAC_HEADERS}/c++/v1`] : [])
    ];
}

function isLinked({ kind, specifier, range, selectionRange }: Tag, source: SourceText): boolean {
    const start = source.startOfLine(range.start.line) + range.start.character;
    const end = Math.min(source.startOfLine(selectionRange.start.line) + selectionRange.start.character, start + 200);
    return kind !== 'macro' && kind !== 'type' && specifier !== 'enumerator' && !/\bstatic\b/.test(source.text.slice(start, end));
}
