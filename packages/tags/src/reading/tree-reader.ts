import type { Parser } from 'web-tree-sitter';
import { TreeLanguage } from '../languages/language';
import { SourceText } from '../model/source-text';
import { Tag } from '../model/tag';
import { recoveredTags } from '../recovery/recovery';
import { Parse, TreeParser } from './tree-parser';
import { tagsOfTree } from './tree-tags';

/**
 * Reads one version of a text after another, each with the help of the previous syntax tree. The tree lives in wasm memory, so
 * call `dispose`.
 */
export class TreeReader {
    private last: Parse | undefined;

    constructor(
        private readonly parser: Parser,
        private readonly language: TreeLanguage
    ) {}

    read(source: SourceText): Tag[] {
        const parser = new TreeParser(this.parser);
        const text = this.language.mask?.(source.text) ?? source.text;
        const similar = this.last?.tree.rootNode.hasError ? undefined : this.last;
        let parse = this.keep(parser.parse(text, similar));
        // A tree with errors is parsed afresh. How tree-sitter recovers from an error depends on the old tree, and tags must
        // depend on the text alone.
        if (similar && parse.tree.rootNode.hasError) {
            parse = this.keep(parser.parse(text));
        }
        return parse.tree.rootNode.hasError
            ? recoveredTags(parse, source, parser, this.language)
            : tagsOfTree(parse, this.language);
    }

    dispose(): void {
        this.last?.tree.delete();
        this.last = undefined;
    }

    private keep(parse: Parse): Parse {
        this.dispose();
        return (this.last = parse);
    }
}
