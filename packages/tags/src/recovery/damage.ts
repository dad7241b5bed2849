// Finds where a syntax tree is broken. The parser notices a half-typed line only later, often at the end of the file. So the
// signs are indirect: loose tokens, a token that the parser made up, and a node that has taken its parent's closing bracket.
import type { Node } from 'web-tree-sitter';
import { SourceText } from '../model/source-text';
import { Tag } from '../model/tag';
import { lastLineUpTo } from './blocks';

export interface Damage {
    /** The size of the damage, which is zero for a sound tree and shrinks with each fault that is mended. */
    extent: number;
    /** Lines that may be the cause, each with the last line of what the parser took to start there. */
    suspects: Map<number, number>;
}

/** Only the first loose tokens of an error are suspects, since the later ones are loose only because of them. */
const SUSPECTS_PER_ERROR = 12;
const MAX_SUSPECTS = 200;
const EXTENT_OF_A_FAULT = 20;

export function damageOf(root: Node, source: SourceText): Damage {
    const damage: Damage = { extent: 0, suspects: new Map() };
    const suspect = (line: number, reach = line): void => {
        if (damage.suspects.size < MAX_SUSPECTS && line < source.lineCount) {
            damage.suspects.set(line, Math.max(reach, damage.suspects.get(line) ?? 0));
        }
    };
    const suspectWithPrevious = (line: number): void => {
        suspect(line);
        suspect(lastLineUpTo(source, line - 1));
    };
    const pending = root.hasError ? [root] : [];
    for (let node = pending.pop(); node; node = pending.pop()) {
        const { children, startPosition, isError } = node;
        const loose = isError ? children.filter(child => child.childCount === 0 && !child.isExtra) : [];
        if (isError || node.isMissing || (node.hasError && !children.some(child => child.hasError))) {
            damage.extent += EXTENT_OF_A_FAULT + loose.length;
            suspectWithPrevious(startPosition.row);
            [...new Set(loose.map(token => token.startPosition.row))].slice(0, SUSPECTS_PER_ERROR).forEach(suspectWithPrevious);
        }
        for (const child of children.reverse()) {
            const [start, end] = [child.startPosition, child.endPosition];
            const tookCloser = end.row > start.row && end.column > 0 && source.indentOf(end.row) < source.indentOf(start.row);
            if (child.hasError || tookCloser) {
                suspect(start.row, child.isError ? start.row : end.row);
                pending.push(child);
            }
        }
    }
    return damage;
}

/**
 * Adds as suspects the definitions that may have swallowed what follows them: those that end on a line less indented than their
 * first, or that hold a definition which is not indented further.
 */
export function suspectSwallowers(tags: readonly Tag[], source: SourceText, damage: Damage): void {
    for (const { kind, range, selectionRange, children = [] } of tags) {
        const { line } = selectionRange.start;
        const holdsSibling =
            kind === 'function' && children.some(child => source.indentOf(child.range.start.line) <= source.indentOf(line));
        if (holdsSibling || source.indentOf(range.end.line) < source.indentOf(range.start.line)) {
            damage.suspects.set(line, range.end.line);
        }
        suspectSwallowers(children, source, damage);
    }
}

/**
 * How many tags are nested differently from how they are indented. A closing bracket in the wrong place may still give a tree
 * without errors.
 */
export function disorderOf(tags: readonly Tag[], source: SourceText, parent?: Tag): number {
    const indentOf = ({ range }: Tag): number => source.indentOf(range.start.line);
    return tags.reduce((sum, tag, index) => {
        const leavesSibling = index > 0 && indentOf(tag) !== indentOf(tags[index - 1]);
        const leavesParent =
            parent !== undefined && parent.range.start.line < tag.range.start.line && indentOf(tag) <= indentOf(parent);
        return sum + (leavesSibling || leavesParent ? 1 : 0) + disorderOf(tag.children ?? [], source, tag);
    }, 0);
}
