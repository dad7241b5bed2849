import { languageByName, LANGUAGES, TagLanguage } from '../languages';
import { normalizeLineEnds } from '../model/text-edit';
import { declaredMode, interpreterOf } from './mode-line';

/** The choice depends only on this many characters at each end of a text, so it is quick for any file. */
export const LANGUAGE_SAMPLE_LENGTH = 64 * 1024;

/** The languages that a file's name allows. */
export function candidateLanguages(filePath: string): TagLanguage[] {
    const name = filePath.replace(/^.*[\\/]/s, '').toLowerCase();
    const extension = name.slice(Math.max(name.lastIndexOf('.'), 0));
    // `.C` means C++ on Unix, but C on systems where all names are in capitals.
    const extensions = filePath.endsWith('.C') ? ['.c', '.cpp'] : [extension];
    return LANGUAGES.filter(
        language => extensions.some(each => language.extensions.includes(each)) || language.fileNames?.includes(name)
    );
}

/**
 * Chooses a file's language. A mode line decides first, and then the name. A shebang or the content settles what the name leaves
 * open.
 */
export function chooseLanguage(filePath: string, text: string): TagLanguage | undefined {
    const byName = candidateLanguages(filePath);
    const declared = languageByName(declaredMode(text) ?? '');
    // A mode line does not overrule a dialect, because Emacs and Vim call all dialects of Lisp `lisp`, and call TSX `typescript`.
    if (declared && !byName.some(language => isDialectOf(language, declared))) {
        return declared;
    }
    if (byName.length === 1) {
        return byName[0];
    }
    const interpreter = interpreterOf(text) ?? '';
    const byShebang = LANGUAGES.find(language => language.interpreters?.includes(interpreter));
    if (byShebang || byName.length === 0) {
        return byShebang;
    }
    const sample = normalizeLineEnds(text.slice(0, LANGUAGE_SAMPLE_LENGTH));
    return byName.slice(1).find(language => language.recognizes?.(sample)) ?? byName[0];
}

function isDialectOf(language: TagLanguage, general: TagLanguage): boolean {
    return language.dialectOf === general.id;
}
