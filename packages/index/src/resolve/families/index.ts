import { familyOf, languageById, TagLanguage } from '@ecb/tags';
import { remembered } from '@ecb/tags/lib/model/maps';
import { Conventions, DEFAULT_CONVENTIONS, Family } from '../conventions';
import { c } from './c';
import { csharp } from './csharp';
import { go } from './go';
import { java } from './java';
import { javascript } from './javascript';
import { lisp } from './lisp';
import { lua } from './lua';
import { perl } from './perl';
import { php } from './php';
import { python } from './python';
import { ruby } from './ruby';
import { rust } from './rust';

/** All that sets some small families apart is that they include files by their paths. */
const includesFiles: Family = { importsPaths: true };

/** The tables by the `familyOf` their languages. A family that is not listed has the defaults. */
// prettier-ignore
export const FAMILIES: Record<string, Family> = {
    c, csharp, go, java, javascript, lua, perl, php, python, ruby, rust, elisp: lisp, commonlisp: lisp,
    shellscript: includesFiles, latex: includesFiles, texinfo: includesFiles, prolog: includesFiles
};

/** For the questions about a file of which only the path is known. */
export const ALL_FAMILIES = Object.values(FAMILIES);

const known = new Map<TagLanguage | string | undefined, Conventions>();

/** The conventions of a language, or of the language with an id. */
export function conventionsOf(languageOrId: TagLanguage | string | undefined): Conventions {
    return remembered(known, languageOrId, () => {
        const language = typeof languageOrId === 'string' ? languageById(languageOrId) : languageOrId;
        const family = language ? familyOf(language) : '';
        const { dialects, ...shared } = FAMILIES[family] ?? {};
        return { family, ...DEFAULT_CONVENTIONS, ...shared, ...dialects?.[language?.id ?? ''] };
    });
}
