import { languageById } from '@ecb/tags/lib/languages';
import { nameAt } from '@ecb/tags/lib/reading/names';

const JAVASCRIPT =
    'break case catch class const continue debugger default delete do else enum export extends false finally for function if ' +
    'import in instanceof new null return super switch this throw true try typeof var void while with';

/** The words that are never names, by language. C and its relatives have such a list of their own. */
const RESERVED: Record<string, string | undefined> = {
    javascript: JAVASCRIPT,
    typescript: JAVASCRIPT,
    typescriptreact: JAVASCRIPT,
    csharp:
        'abstract as base bool break byte case catch char checked class const continue decimal default delegate do double else ' +
        'enum event explicit extern false finally fixed float for foreach goto if implicit in int interface internal is lock ' +
        'long namespace new null object operator out override params private protected public readonly ref return sbyte sealed ' +
        'short sizeof stackalloc static string struct switch this throw true try typeof uint ulong unchecked unsafe ushort ' +
        'using virtual void volatile while',
    go:
        'break case chan const continue default defer else fallthrough for func go goto if import interface map package range ' +
        'return select struct switch type var',
    java:
        'abstract assert boolean break byte case catch char class const continue default do double else enum extends false ' +
        'final finally float for goto if implements import instanceof int interface long native new null package private ' +
        'protected public return short static strictfp super switch synchronized this throw throws transient true try void ' +
        'volatile while',
    python:
        'False None True and as assert async await break class continue def del elif else except finally for from global if ' +
        'import in is lambda nonlocal not or pass raise return try while with yield',
    rust:
        'Self as async await break const continue crate dyn else enum extern false fn for if impl in let loop match mod move ' +
        'mut pub ref return self static struct super trait true type unsafe use where while'
};

/** The symbol that is to be renamed. */
export interface Renamed {
    name: string;
    languageId: string;
    isMember: boolean;
}

/** Says what is wrong with a new name, or nothing if it is valid. */
export function newNameFault(newName: string, { name, languageId, isMember }: Renamed): string | undefined {
    if (!newName || newName === name) {
        return 'Type a new name.';
    }
    const language = languageById(languageId);
    const span = nameAt(newName, 0, language);
    if (span?.start !== 0 || span.end !== newName.length) {
        return `"${newName}" is not a valid name.`;
    }
    const words = RESERVED[language?.id ?? ''];
    // In JavaScript a member can have any name, as `delete` of a `Map` shows.
    const isReserved =
        language && 'reservedWords' in language
            ? language.reservedWords.has(newName)
            : words?.split(' ').includes(newName) && !(isMember && words === JAVASCRIPT);
    return isReserved ? `"${newName}" is a reserved word.` : undefined;
}
