import { validWidth } from './width-rule';

/** The names that clang-format has for the languages of the editor that it formats. The first that a file has a section for counts. */
const LANGUAGES = new Map(
    Object.entries({
        c: ['C', 'Cpp'],
        cpp: ['Cpp', 'C'],
        'cuda-cpp': ['Cpp'],
        'objective-c': ['ObjC'],
        'objective-cpp': ['ObjC'],
        csharp: ['CSharp'],
        java: ['Java'],
        javascript: ['JavaScript'],
        typescript: ['JavaScript'],
        proto: ['Proto']
    })
);
/** The `TabWidth` of each predefined style. */
const STYLES = new Map(Object.entries({ llvm: 8, google: 8, chromium: 8, mozilla: 8, webkit: 8, gnu: 8, microsoft: 4 }));
/** One of the keys that matter, at the start of a line or in the one-line form `{ Key: value, … }`. */
const ENTRY = /(?:^|[{,])[ \t]*(Language|TabWidth|BasedOnStyle|DisableFormat)[ \t]*:[ \t]*["']?([^\s"',}]*)/gm;

type Section = Partial<Record<'Language' | 'TabWidth' | 'BasedOnStyle' | 'DisableFormat', string>>;

export interface ClangStyle {
    /** The width that the file states. */
    stated?: number;
    /** The width of the predefined style that the file is based on. */
    ofBase?: number;
    /** Whether the search goes on in the folder above, as it does if the file has nothing for the language. */
    inherits: boolean;
}

/** Reads a `.clang-format`, and gives a function that finds its style for a language of the editor. */
export function readClangFormat(text: string): (languageId: string) => ClangStyle {
    const sections = text
        .replace(/(^|\s)#.*/gm, '')
        .split(/^(?:---|\.\.\.)/m)
        .filter(document => /^[\s{]*\w+[ \t]*:/.test(document))
        .map((document): Section => Object.fromEntries([...document.matchAll(ENTRY)].map(([, key, value]) => [key, value])));
    const general = sections.at(0)?.Language === undefined ? sections.at(0) : undefined;
    return languageId => {
        const names = LANGUAGES.get(languageId);
        const own = names?.map(name => sections.find(({ Language }) => Language === name)).find(Boolean);
        if (!names || !(own ?? general)) {
            return { inherits: true };
        }
        // A section that names a base style starts afresh from it.
        const { TabWidth, BasedOnStyle = 'llvm', DisableFormat } = own?.BasedOnStyle ? own : { ...general, ...own };
        const base = BasedOnStyle.toLowerCase();
        return {
            stated: validWidth(TabWidth),
            ofBase: DisableFormat === 'true' || TabWidth !== undefined ? undefined : STYLES.get(base),
            inherits: base === 'inheritparentconfig'
        };
    };
}
