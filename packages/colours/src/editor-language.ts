import { chooseLanguage } from '@ecb/tags/lib/detection/language-choice';
import { declaredMode } from '@ecb/tags/lib/detection/mode-line';
import { languageById, languageByName } from '@ecb/tags/lib/languages';

/** What Emacs and Vim call the languages that are only coloured, where that is not the editor's id. */
// prettier-ignore
export const MODE_NAMES: ReadonlyMap<string, string> = new Map(Object.entries({
    nasm: 'asm', dosbatch: 'bat', dos: 'bat', f90: 'fortran', mhtml: 'html', xhtml: 'html', dosini: 'ini', 'conf-windows': 'ini',
    'js-json': 'json', 'less-css': 'less', make: 'makefile', 'makefile-gmake': 'makefile', 'makefile-bsdmake': 'makefile',
    'makefile-automake': 'makefile', automake: 'makefile', objcpp: 'objective-cpp', tuareg: 'ocaml', caml: 'ocaml',
    delphi: 'pascal', opascal: 'pascal', ps1: 'powershell', conf: 'properties', 'conf-unix': 'properties',
    'conf-javaprop': 'properties', jproperties: 'properties', protobuf: 'proto', 'ess-r': 'r', rst: 'restructuredtext',
    'conf-toml': 'toml', systemverilog: 'verilog', nxml: 'xml'
}));

/**
 * The editor's language for a file, in agreement with `ecb outline`.
 * `guessed` is the editor's own choice, which knows more languages but goes only by the name and the first line.
 */
export function editorLanguage(fileName: string, text: string, guessed: string, isRegistered: (id: string) => boolean): string {
    const mode = declaredMode(text) ?? '';
    const declared = MODE_NAMES.get(mode) ?? mode;
    if (!languageByName(mode) && isRegistered(declared)) {
        return declared;
    }
    const chosen = chooseLanguage(fileName, text);
    // The editor tells apart some languages that share their tags, such as JavaScript and JSX.
    return !chosen || languageById(guessed) === chosen ? guessed : chosen.id;
}
