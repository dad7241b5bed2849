import { Edit, Parser, Point, Tree } from 'web-tree-sitter';
import { TreeLanguage } from './languages/language';
import { MAX_PARSE_SECONDS } from './limits';
import { SourceError } from './source-error';
import { SourceText } from './source-text';
import { Tag } from './tag';
import { TagReader } from './tag-reader';
import { changedSpan, positionAt } from './text-edit';

/** Reads one text after another, each with the help of the tree of the last. The tree lives in wasm memory, so call `dispose`. */
export class TreeReader {
    private last: { text: string; tree: Tree } | undefined;

    constructor(
        private readonly parser: Parser,
        private readonly language: TreeLanguage
    ) {}

    read(source: SourceText): Tag[] {
        const text = this.language.mask?.(source.text) ?? source.text;
        const tree = this.parse(text);
        this.dispose();
        this.last = { text, tree };
        return new TagReader(this.language.rules).tagsIn(tree.rootNode);
    }

    dispose(): void {
        this.last?.tree.delete();
        this.last = undefined;
    }

    private parse(text: string): Tree {
        if (this.last && !this.last.tree.rootNode.hasError) {
            this.last.tree.edit(editBetween(this.last.text, text));
            const tree = this.parseWith(text, this.last.tree);
            if (!tree.rootNode.hasError) {
                return tree;
            }
            tree.delete();
        }
        // How tree-sitter recovers from an error depends on the old tree, and tags must depend on the text alone.
        return this.parseWith(text);
    }

    private parseWith(text: string, oldTree?: Tree): Tree {
        const deadline = performance.now() + MAX_PARSE_SECONDS * 1000;
        const tree = this.parser.parse(text, oldTree, { progressCallback: () => performance.now() > deadline });
        if (!tree) {
            // Otherwise the shared parser would resume this text on its next call.
            this.parser.reset();
            throw new SourceError(`not parsed within the limit of ${MAX_PARSE_SECONDS} seconds`);
        }
        return tree;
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
