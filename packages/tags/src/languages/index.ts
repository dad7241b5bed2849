import { c } from './c/c';
import { cpp } from './cpp/cpp';
import { go } from './go/go';
import { java } from './java/java';
import { javascript } from './javascript/javascript';
import { TagLanguage } from './language';
import { python } from './python/python';
import { rust } from './rust/rust';
import { tsx, typescript } from './typescript/typescript';

export type { TagLanguage };

/** Of the languages that share an extension, the first is the default. */
export const LANGUAGES: readonly TagLanguage[] = [c, cpp, go, java, javascript, python, rust, typescript, tsx];

export function languageById(id: string): TagLanguage | undefined {
    return LANGUAGES.find(language => language.id === id || language.aliases?.includes(id));
}

/** The languages that a file may be in. An editor's language that the name does not explain is the user's choice, and wins. */
export function candidateLanguages(fileName: string, editorLanguageId?: string): TagLanguage[] {
    const name = fileName.toLowerCase();
    const byName = LANGUAGES.filter(language => language.extensions.some(extension => name.endsWith(extension)));
    if (editorLanguageId === undefined) {
        return byName;
    }
    const chosen = languageById(editorLanguageId);
    if (!chosen) {
        return [];
    }
    return byName.includes(chosen) ? byName : [chosen];
}

export function chooseLanguage(fileName: string, text: string, editorLanguageId?: string): TagLanguage | undefined {
    const candidates = candidateLanguages(fileName, editorLanguageId);
    return candidates.slice(1).find(language => language.recognizes?.(text)) ?? candidates[0];
}
