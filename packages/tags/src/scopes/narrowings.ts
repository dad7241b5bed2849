import type { Node } from 'web-tree-sitter';
import { Span } from '../model/source-text';
import { field, itemsOf, MaybeNode, spanOf } from '../reading/syntax';

const LEAVES = /^(?:return|throw|raise|continue|break)_statement$/;

/**
 * The parts of a text in which a test, such as `shape instanceof Circle`, is known to have succeeded. The grammars that have such
 * tests agree well enough on their node types for one rule to serve all.
 */
export function spansWhereTrue(test: Node): Span[] {
    const spans: Span[] = [];
    let isPositive = true;
    for (let node = test, parent = node.parent; parent; node = parent, parent = node.parent) {
        const operator = field(parent, 'operator')?.type;
        if (parent.type === 'not_operator' || (parent.type === 'unary_expression' && operator === '!')) {
            isPositive = !isPositive;
        } else if (operator && /^(?:&&|and|\|\||or)$/.test(operator)) {
            // If `a && b` holds, then both hold, and if `a || b` fails, then both fail. The other cases say nothing.
            if (/&&|and/.test(operator) !== isPositive) {
                break;
            }
            spans.push({ start: node.endIndex, end: parent.endIndex });
        } else if (parent.type !== 'parenthesized_expression') {
            spans.push(...branchesOf(parent, node, isPositive));
            break;
        }
    }
    return spans;
}

/** The parts of a statement or expression that run only if its condition has an outcome. */
function branchesOf(parent: Node, condition: Node, outcome: boolean): Span[] {
    const restOfBlock = { start: parent.endIndex, end: parent.parent?.endIndex ?? parent.endIndex };
    const spansOf = (node: MaybeNode): Span[] => (node ? [spanOf(node)] : []);
    switch (parent.type) {
        case 'assert_statement':
            return outcome ? [restOfBlock] : [];
        case 'if_clause':
            return outcome ? spansOf(parent.parent) : [];
        case 'conditional_expression':
            return itemsOf(parent)[1]?.id === condition.id ? spansOf(itemsOf(parent)[outcome ? 0 : 2]) : [];
    }
    const consequence = field(parent, 'consequence') ?? field(parent, 'body');
    if (field(parent, 'condition')?.id !== condition.id || !consequence || outcome) {
        return field(parent, 'condition')?.id === condition.id ? spansOf(consequence) : [];
    }
    const leaves = [consequence, itemsOf(consequence).at(-1)].some(last => LEAVES.test(last?.type ?? ''));
    return [{ start: consequence.endIndex, end: leaves ? restOfBlock.end : parent.endIndex }];
}
