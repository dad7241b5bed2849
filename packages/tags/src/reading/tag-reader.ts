import type { Node } from 'web-tree-sitter';
import { checkNesting } from '../model/limits';
import { Tag } from '../model/tag';

/** Turns one syntax node into the tags that it defines. */
export type Rule = (node: Node, reader: TagReader) => Tag[];

/**
 * The rules by node type. A node without a rule is skipped with all that is in it, which keeps function bodies and their locals
 * out.
 */
export type Rules = Readonly<Record<string, Rule | undefined>>;

/** The rule for a node that defines nothing itself but may hold definitions. */
export const descend: Rule = (node, reader) => reader.tagsIn(node);

export class TagReader {
    private depth = 0;

    constructor(private readonly rules: Rules) {}

    tagsOf(node: Node | null | undefined): Tag[] {
        const rule = node && (this.rules[node.type] ?? (node.isError ? descend : undefined));
        if (!rule) {
            return [];
        }
        checkNesting(++this.depth);
        const tags = rule(node, this);
        this.depth--;
        return tags;
    }

    tagsIn(node: Node | null | undefined): Tag[] {
        return node?.namedChildren.flatMap(child => this.tagsOf(child)) ?? [];
    }
}
