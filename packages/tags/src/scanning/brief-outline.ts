import { SourceText } from '../source-text';
import { Tag } from '../tag';
import { ScannedLanguage } from '../languages/language';

/** For tests: the names of a text's tags on one line, such as `Shape[area draw] main`. */
export function briefOutline(language: ScannedLanguage, text: string): string {
    const describe = (tags: Tag[]): string =>
        tags.map(({ name, children }) => (children ? `${name}[${describe(children)}]` : name)).join(' ');
    return describe(language.scan(new SourceText(text)));
}
