import { decodeSource, isBinary } from '@ecb/tags/lib/detection/encoding';
import { ByteString, bytesOf } from './byte-string';
import { PatternList, patternLines } from './pattern-list';
import { RuleReader } from './rule-reader';

/** The ignore files that count outside a Git working copy. As in ripgrep, an earlier kind overrides a later one at any depth. */
export const PLAIN_IGNORE_FILES = ['.rgignore', '.ignore', '.gitignore'];

const EVERYTHING = '/*';
const EXCEPT_DEBIAN = '!/debian/';

/** The patterns of a directory's ignore files, for a directory that lies `depth` levels below the top of its tree. */
export async function plainIgnoreLists(
    reader: RuleReader,
    directory: ByteString,
    depth: number,
    names: readonly string[]
): Promise<PatternList[]> {
    const read = async (name: string): Promise<PatternList[]> => {
        const file = directory + name;
        const content = await reader.text(file);
        const lines = content ? patternLines(inUtf8(content)) : [];
        // Debian's kernel source ignores all of itself, which makes sense only in Debian's own repository. That line is dropped.
        const keepsEverything = name === '.gitignore' && (depth <= 1 || lines.includes(EXCEPT_DEBIAN));
        const kept = lines.map(line => (keepsEverything && line === EVERYTHING ? '' : line));
        return content ? [new PatternList(kept, { file, directory })] : [];
    };
    return (await Promise.all(names.map(read))).flat();
}

/** No Git reads an ignore file outside a working copy, so ECB is free to understand UTF-16 and Latin-1 as its editor does. */
export function inUtf8(content: ByteString): ByteString {
    const bytes = Buffer.from(content, 'latin1');
    return isBinary(bytes) ? content : bytesOf(decodeSource(bytes));
}

/** Puts the lists of a directory and those from above it in the order in which they decide. */
export function inPlainOrder(lists: readonly PatternList[]): PatternList[] {
    return PLAIN_IGNORE_FILES.flatMap(name => lists.filter(({ source }) => source.file === source.directory + name));
}
