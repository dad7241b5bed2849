import { TreeLanguage } from '../languages/language';
import { SourceText } from '../model/source-text';
import { comparePositions, Tag } from '../model/tag';
import { TagReader } from './tag-reader';
import { Parse } from './tree-parser';

export function tagsOfTree({ tree, text }: Parse, language: TreeLanguage): Tag[] {
    const tags = new TagReader(language.rules).tagsIn(tree.rootNode);
    trimRanges(tags, new SourceText(text));
    return tags;
}

/**
 * Trims the ends of tags' ranges. A node may include the line break and the indentation after it, which would make the next line
 * part of its tag.
 */
function trimRanges(tags: readonly Tag[], source: SourceText): void {
    for (const tag of tags) {
        const end = source.startOfLine(tag.range.end.line) + tag.range.end.character;
        let trimmed = end;
        while (/\s/.test(source.text.charAt(trimmed - 1))) {
            trimmed--;
        }
        if (trimmed < end && comparePositions(tag.selectionRange.end, source.positionAt(trimmed)) <= 0) {
            tag.range = { start: tag.range.start, end: source.positionAt(trimmed) };
        }
        trimRanges(tag.children ?? [], source);
    }
}
