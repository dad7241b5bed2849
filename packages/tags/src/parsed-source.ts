import { Edit, Parser, Point, Tree } from 'web-tree-sitter';
import { parserFor } from './grammars';
import { TagLanguage } from './languages/language';
import { checkSourceSize, MAX_PARSE_SECONDS } from './limits';
import { SourceError } from './source-error';
import { Outline } from './tag';
import { TagReader } from './tag-reader';
import { applyEdit, changedSpan, normalizeLineEnds, positionAt, TextEdit } from './text-edit';

/** A text and its syntax tree. The tree lives in wasm memory, so call `dispose`. */
export class ParsedSource {
    static async parse(text: string, language: TagLanguage): Promise<ParsedSource> {
        return new ParsedSource(await parserFor(language), language, normalizeLineEnds(text));
    }

    /** The text as the grammar sees it. */
    private masked: string;
    private tree: Tree;

    private constructor(
        private readonly parser: Parser,
        private readonly language: TagLanguage,
        private text: string
    ) {
        this.masked = this.mask();
        this.tree = this.parse();
    }

    outline(): Outline {
        return { language: this.language.id, tags: new TagReader(this.language.rules).tagsIn(this.tree.rootNode) };
    }

    /** Each edit's range refers to the text that the edits before it left. */
    edit(edits: readonly TextEdit[]): void {
        const before = this.masked;
        this.text = edits.reduce(applyEdit, this.text);
        this.masked = this.mask();
        if (!this.tree.rootNode.hasError) {
            // An edit can change what is masked outside its own range, so the tree is told of the whole difference.
            this.tree.edit(editBetween(before, this.masked));
            this.replaceTree(this.parse(this.tree));
        }
        // How tree-sitter recovers from an error depends on the old tree, and tags must depend on the text alone.
        if (this.tree.rootNode.hasError) {
            this.replaceTree(this.parse());
        }
    }

    dispose(): void {
        this.tree.delete();
    }

    private replaceTree(tree: Tree): void {
        this.tree.delete();
        this.tree = tree;
    }

    private mask(): string {
        checkSourceSize(this.text.length);
        return this.language.mask?.(this.text) ?? this.text;
    }

    private parse(oldTree?: Tree): Tree {
        const deadline = performance.now() + MAX_PARSE_SECONDS * 1000;
        const tree = this.parser.parse(this.masked, oldTree, { progressCallback: () => performance.now() > deadline });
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

function editBetween(before: string, after: string): Edit {
    const { start, oldEnd, newEnd } = changedSpan(before, after);
    return new Edit({
        startIndex: start,
        oldEndIndex: oldEnd,
        newEndIndex: newEnd,
        startPosition: pointAt(before, start),
        oldEndPosition: pointAt(before, oldEnd),
        newEndPosition: pointAt(after, newEnd)
    });
}

function pointAt(text: string, offset: number): Point {
    const { line, character } = positionAt(text, offset);
    return { row: line, column: character };
}
