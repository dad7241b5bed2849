import { ScannedLanguage } from '../languages/language';
import { SourceText } from '../model/source-text';
import { Tag } from '../model/tag';

/** For tests: the names of a text's tags on one line, such as `Shape[area draw] main`. */
export function briefOutline(language: ScannedLanguage, text: string): string {
    const describe = (tags: Tag[]): string =>
        tags.map(({ name, children }) => (children ? `${name}[${describe(children)}]` : name)).join(' ');
    return describe(language.scan(new SourceText(text)));
}
