import type { Node, Tree } from 'web-tree-sitter';
import { bisect } from '../model/bisect';
import { remembered } from '../model/maps';
import { comparePositions, Tag } from '../model/tag';
import { MaybeNode } from './syntax';
import { Rule, Rules, TagReader } from './tag-reader';

export type Search = (node: MaybeNode, reader: TagReader) => Tag[];

/**
 * Makes a search that reads the tags of the outermost nodes of the given types within a node, which may be that node itself.
 * If `defines` rejects a node, the search continues inside it.
 * The search does not recurse, so statements and expressions around a definition do not count towards the limit on nesting.
 */
export function searchFor(types: string[], defines: (node: Node) => boolean = () => true): Search {
    // Each tree is walked only once. Walking each body would visit a node again for every definition around it.
    const candidatesByTree = new WeakMap<Tree, Node[]>();
    return (node, reader) => {
        if (!node) {
            return [];
        }
        const candidates = remembered(candidatesByTree, node.tree, () => node.tree.rootNode.descendantsOfType(types));
        const found: Tag[][] = [];
        const end = node.endIndex;
        for (let index = firstFrom(candidates, node.startIndex); candidates[index]?.startIndex < end; index++) {
            const candidate = candidates[index];
            // A keyword may have the same type as the definition that it starts.
            if (candidate.isNamed && candidate.endIndex <= end && defines(candidate)) {
                found.push(reader.tagsOf(candidate));
                index = Math.max(index, firstFrom(candidates, candidate.endIndex) - 1);
            }
        }
        // The tag of a value may start earlier than the value does, at its name.
        return found.flat().sort((left, right) => comparePositions(left.range.start, right.range.start));
    };
}

/** The index of the first node that starts at an offset or after it. */
function firstFrom(nodes: Node[], offset: number): number {
    return bisect(nodes.length, index => nodes[index].startIndex < offset);
}

export function sameRule(rule: Rule, types: string[]): Rules {
    return Object.fromEntries(types.map(type => [type, rule]));
}
