import type { FoundSymbol } from '@ecb/core/lib/browser';
import type { Excerpt } from '@ecb/index/lib/model/answers';

/** Symboldef does not report that these words have no definition, because the cursor passes over them all the time. */
const KEYWORD =
    /^(?:if|elif|else|for|while|do|switch|case|default|break|continue|return|goto|try|catch|finally|throw|new|const|let|var|static|void|int|char|long|struct|enum|class|def|fn|func|function|public|private|protected|import|export|async|await|in|of|true|false|null|unsigned)$/;

export interface ShownExcerpt extends Excerpt {
    /** The width of a tab in the excerpt's file, if the user or the tree has set one. */
    tabWidth?: number;
}

/** What Symboldef shows: the definitions of a name, and the text of the one that the user has stepped to. */
export interface ShownSymbols {
    name: string;
    all: readonly FoundSymbol[];
    index: number;
    excerpt?: ShownExcerpt;
    /** What a finder has said about the name, such as that it is defined outside the tree. */
    remark?: string;
}

export interface WordAtCursor {
    /** The name is empty if the cursor is on no name. */
    name: string;
    /** Shorter names are not looked up. */
    minLength: number;
    /** The finders of definitions, the best first. */
    finders: (() => Promise<readonly FoundSymbol[]>)[];
    /** Whether the cursor is in a comment or a string. */
    isInProse: () => boolean;
}

/** What to show after the cursor has moved. The last symbols stay where the cursor is on nothing that could have a definition. */
export async function symbolsAfterMove(word: WordAtCursor, last: ShownSymbols | undefined): Promise<ShownSymbols | undefined> {
    const { name } = word;
    if (name && name.length < word.minLength) {
        return last;
    }
    let remark: string | undefined;
    for (const find of word.finders) {
        const all = await find();
        remark ??= all[0]?.remark;
        // A mere remark leaves the name to the next finder, which may have a manual page for it.
        if (all.some(symbol => symbol.uri ?? !symbol.remark)) {
            // Moving within a name does not undo the user's steps.
            const stepped = last && keyOf(last.all) === keyOf(all) ? last : { index: 0 };
            return { name: all[0].name, all, remark, ...(await readStepped(all, stepped)) };
        }
    }
    return !name || KEYWORD.test(name) || word.isInProse() ? last : { name, all: [], index: 0, remark };
}

/**
 * Steps to the next or previous definition in a circle, or with the direction 0 reads the shown one again. If steps overlap, the
 * last one wins.
 */
export async function stepSymbols(symbols: ShownSymbols, direction: 1 | -1 | 0): Promise<void> {
    symbols.index = (symbols.index + direction + symbols.all.length) % symbols.all.length;
    Object.assign(symbols, await readStepped(symbols.all, symbols));
}

function keyOf(symbols: readonly FoundSymbol[]): string {
    return symbols.map(({ uri, position, name }) => `${uri?.toString()} ${position?.line} ${name}`).join();
}

/** The user may step on while a definition is being read. */
async function readStepped(
    all: readonly FoundSymbol[],
    stepped: { index: number }
): Promise<Pick<ShownSymbols, 'index' | 'excerpt'>> {
    const { index } = stepped;
    const excerpt = await all[index].read();
    return index === stepped.index ? { index, excerpt } : readStepped(all, stepped);
}
