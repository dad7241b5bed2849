import { MAX_PARSED_SIZE, readText } from '@ecb/engine/lib/snapshot/read-text';
import { SettledSources } from '@ecb/engine/lib/snapshot/settled-sources';
import { Definition, FileEntries } from '@ecb/index';
import { SourceUnit } from '@ecb/index/lib/resolve/text/source-unit';
import { Link } from '@ecb/index/lib/store/entry';
import { EntryList, forEachEntry } from '@ecb/index/lib/store/file-entries';
import { relocatedIn } from '@ecb/index/lib/tags-file/relocation';
import { comparePositions, withSharedParses } from '@ecb/tags';
import { lineCountOf } from '../code/code-style';
import { MAX_SIGNATURE_LENGTH, signatureOfTag } from '../code/signatures';
import { shortened } from '../markup';
import { keyOfPosition, SiteDefinition, siteDefinitionOf, SiteFile } from './site-file';

/** What must be known of every file before the first page can be written. */
export interface Survey {
    file: SiteFile;
    entries: Omit<FileEntries, 'path'>;
    /** A JSON list of `SiteDefinition`, in the order of the text. */
    definitions: string;
}

export interface SurveyOrder {
    path: string;
    /** The file's definitions from a tags file, which take the place of the parser's. */
    tagged?: Definition[];
    isPlain?: boolean;
}

export async function survey({ path, tagged, isPlain }: SurveyOrder, sources: SettledSources): Promise<Survey> {
    const absolute = sources.absolute(path);
    const { text, coloured, language } = readText(absolute);
    const entries = new EntryList();
    const definitions = new Map<number, SiteDefinition>();
    const add = (definition: Definition, length: number, signature: string): unknown =>
        definitions.set(keyOfPosition(definition), siteDefinitionOf(definition, length, signature));
    if (language && !isPlain) {
        const [unit, code] = await withSharedParses(async () => {
            const parsed = await SourceUnit.read(absolute, text, language, true);
            return [parsed, await parsed.code()] as const;
        });
        sources.keepUnit(unit);
        if (!tagged) {
            entries.addAll(unit);
        }
        forEachEntry(unit, (link, key, definition, tag) => {
            if (tagged && link === Link.Include) {
                entries.add(link, key, definition);
            }
            if (!tagged && tag && link === Link.Name) {
                const end = Math.min(unit.offsetAt(tag.selectionRange.end), unit.source.endOfLine(definition.line));
                add(definition, end - unit.nameOffsetOf(tag), signatureOfTag(unit, code, tag));
            }
        });
    }
    const lines = tagged?.length ? text.split('\n') : [];
    for (const { lineStart = '', ...recorded } of tagged ?? []) {
        const [definition] = relocatedIn(lines, recorded, lineStart);
        if (definition && !definitions.has(keyOfPosition(definition))) {
            const { name, line, character } = definition;
            entries.add(Link.Name, name, definition);
            add(
                definition,
                lines[line].startsWith(name, character) ? name.length : 0,
                shortened(lines[line], MAX_SIGNATURE_LENGTH)
            );
        }
    }
    return {
        file: {
            path,
            language: coloured?.id,
            lines: lineCountOf(text),
            size: text.length,
            isPlain: isPlain ?? text.length > MAX_PARSED_SIZE
        },
        entries: { ...entries.stored(language), language: language?.id ?? coloured?.id },
        definitions: JSON.stringify([...definitions.values()].sort(comparePositions))
    };
}
