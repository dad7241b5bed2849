import { Edit, Parser, Point, Tree } from 'web-tree-sitter';
import { parserFor } from './grammars';
import { TagLanguage } from './languages/language';
import { checkSourceSize, MAX_PARSE_SECONDS } from './limits';
import { SourceError } from './source-error';
import { Outline, Position } from './tag';
import { TagReader } from './tag-reader';
import { applyEdit, normalizeLineEnds, TextEdit } from './text-edit';

/** A text and its syntax tree. The tree lives in wasm memory, so call `dispose`. */
export class ParsedSource {
    static async parse(text: string, language: TagLanguage): Promise<ParsedSource> {
        return new ParsedSource(await parserFor(language), language, normalizeLineEnds(text));
    }

    private tree: Tree;

    private constructor(
        private readonly parser: Parser,
        private readonly language: TagLanguage,
        private text: string
    ) {
        this.tree = this.parse();
    }

    outline(): Outline {
        return { language: this.language.id, tags: new TagReader(this.language.rules).tagsIn(this.tree.rootNode) };
    }

    /** Each edit's range refers to the text that the edits before it left. */
    edit(edits: readonly TextEdit[]): void {
        for (const edit of edits) {
            const { text, startIndex, oldEndIndex, newEndIndex, newEnd } = applyEdit(this.text, edit);
            this.text = text;
            this.tree.edit(
                new Edit({
                    startIndex,
                    oldEndIndex,
                    newEndIndex,
                    startPosition: toPoint(edit.range.start),
                    oldEndPosition: toPoint(edit.range.end),
                    newEndPosition: toPoint(newEnd)
                })
            );
        }
        this.replaceTree(this.parse(this.tree));
    }

    dispose(): void {
        this.tree.delete();
    }

    private replaceTree(tree: Tree): void {
        this.tree.delete();
        this.tree = tree;
    }

    private parse(oldTree?: Tree): Tree {
        checkSourceSize(this.text.length);
        const deadline = performance.now() + MAX_PARSE_SECONDS * 1000;
        const tree = this.parser.parse(this.text, oldTree, { progressCallback: () => performance.now() > deadline });
        if (!tree) {
            // Otherwise the shared parser would resume this text on its next call.
            this.parser.reset();
            throw new SourceError(`not parsed within the limit of ${MAX_PARSE_SECONDS} seconds`);
        }
        return tree;
    }
}

export async function outlineOf(text: string, language: TagLanguage): Promise<Outline> {
    const source = await ParsedSource.parse(text, language);
    try {
        return source.outline();
    } finally {
        source.dispose();
    }
}

function toPoint({ line, character }: Position): Point {
    return { row: line, column: character };
}
