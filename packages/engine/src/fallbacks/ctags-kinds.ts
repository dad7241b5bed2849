import type { TagKind } from '@ecb/tags';

/**
 * Maps the kinds of ctags to ECB's. Ctags has hundreds of kinds, which each of its parsers names in its own way. Any kind that is
 * not listed here becomes a variable.
 */
// prettier-ignore
const KINDS: [TagKind, string][] = [
    ['function', `accessor altstep callback command constructor delegate entry fun func function functor generator getter guard handler
        matchedTemplate method methodSpec mixin namedTemplate operator probe procedure process prototype rpc rule setter singletonMethod
        slot submethod subprogram subprogspec subroutine target task test testcase trigger`],
    ['type', `annotation class component data entity enum exception implementation interface message nettype protected protectspec
        protocol record service struct structure subtype table talias taskspec trait type typealias typedef union view`],
    ['module', 'architecture blockData library module namespace package packspec program project submodule'],
    ['macro', 'define macro'],
    ['include', 'include'],
    ['section', `augroup chapter choice division frametitle heading1 heading2 heading3 hunk l4subsection l5subsection menu modifiedFile
        newFile deletedFile paragraph part section sectionGroup subparagraph subsection subsubsection title`]
];
const BY_NAME = new Map(KINDS.flatMap(([kind, names]) => names.split(/\s+/).map(name => [name, kind])));

const SPECIFIERS = new Map([
    ['const', 'constant'],
    ['enumConstant', 'enumerator'],
    ['literal', 'enumerator'],
    ['member', 'field'],
    ['structure', 'struct']
]);

/** These kinds are left out, because they are local although ctags lists them. */
export const LOCAL_KINDS = /^(local|localvar|localVariable|[io]?param|parameter|arg|formal|heredoc)$/;

/** The roles in which a name is a file or module that is brought in. */
export const INCLUDE_ROLES = /^(s?included|imported|input|loaded|local|system|optional|required?|source|used|copied)$/;

export function kindOf(ctagsKind: string): { kind: TagKind; specifier?: string } {
    const kind = BY_NAME.get(ctagsKind) ?? 'variable';
    return { kind, specifier: ctagsKind === kind ? undefined : (SPECIFIERS.get(ctagsKind) ?? ctagsKind) };
}
