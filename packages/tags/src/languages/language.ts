import { Rules } from '../tag-reader';

/** How a parameter is written. `declarator` is C's way, with the name inside the type. */
export type ParameterStyle = 'name: type' | 'name type' | 'type name' | 'declarator';

export interface TagLanguage {
    /** The editor's id for the language. */
    id: string;
    /** Further ids under which the editor knows it. */
    aliases?: string[];
    /** In lower case, with the dot. */
    extensions: string[];
    /** The module path of the grammar's wasm file. */
    grammar: string;
    parameterStyle: ParameterStyle;
    /** Where languages share an extension: whether the text is clearly this one. */
    recognizes?(text: string): boolean;
    /** Blanks out what would mislead the grammar. It must keep the length and the line breaks. */
    mask?(text: string): string;
    rules: Rules;
}
