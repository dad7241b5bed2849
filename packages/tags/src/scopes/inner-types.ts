import { TagLanguage } from '../languages/language';
import { SourceText } from '../model/source-text';
import { Position, Range, Tag } from '../model/tag';
import { bareTagsOf } from '../reading/parsed-source';
import { InnerType } from './scopes';

/**
 * The tag of a type that an outline leaves out, with its members. The type's text is read as if it stood alone in a file. A type
 * without a name gets the name `_`, with an empty range at one of its ends.
 */
export async function tagOfInnerType(source: SourceText, language: TagLanguage, type: InnerType): Promise<Tag | undefined> {
    // The readers take a closing brace that is indented more than its definition for a sign of half-typed code.
    const { start, end, after = '' } = type;
    const before = ' '.repeat(source.indentOf(source.lineAt(start))) + (type.before ?? '');
    const alone = new SourceText(before + source.text.slice(start, end).replaceAll('\\\n', ' \n') + after + '\n');
    const movePosition = ({ line, character }: Position): Position =>
        source.positionAt(Math.max(start, Math.min(end, start + alone.startOfLine(line) + character - before.length)));
    const moveRange = (range: Range): Range => ({ start: movePosition(range.start), end: movePosition(range.end) });
    const move = (tag: Tag): Tag => ({
        ...tag,
        range: moveRange(tag.range),
        selectionRange: moveRange(tag.selectionRange),
        children: tag.children?.map(move)
    });
    const tag = (await bareTagsOf(alone, language)).find(({ kind }) => kind === 'type');
    return tag && move(tag);
}
