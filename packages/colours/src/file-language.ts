import { COLOURED_LANGUAGES, ColouredLanguage } from './coloured-languages';
import { editorLanguage } from './editor-language';

const FIRST_LINE_LENGTH = 1000;

/** The patterns of file names, with the longest first. As in the editor, the longest pattern that matches decides the language. */
const BY_NAME = COLOURED_LANGUAGES.flatMap(language => language.files.map(file => ({ file, language })))
    .sort((left, right) => right.file.replace('*', '').length - left.file.replace('*', '').length)
    .map(({ file, language }) => ({ parts: file.toLowerCase().split('*'), language }));

export function colouredLanguageById(id: string | undefined): ColouredLanguage | undefined {
    return COLOURED_LANGUAGES.find(language => language.id === id);
}

/** The language that an editor would give a file, without plugins and settings. */
export function colouredLanguageOf(fileName: string, text: string): ColouredLanguage | undefined {
    const name = fileName.toLowerCase();
    const [firstLine] = text.slice(0, FIRST_LINE_LENGTH).split('\n', 1);
    const matches = ([start, end]: string[]): boolean =>
        end === undefined ? name === start : name.startsWith(start) && name.endsWith(end);
    const guessed =
        BY_NAME.find(({ parts }) => matches(parts))?.language ??
        COLOURED_LANGUAGES.find(language => language.firstLine && new RegExp(language.firstLine).test(firstLine));
    return colouredLanguageById(editorLanguage(fileName, text, guessed?.id ?? '', id => colouredLanguageById(id) !== undefined));
}
