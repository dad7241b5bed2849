import { Blank } from './blanking';

export interface BlockSyntax {
    /** The keywords of the definitions that get a tag even inside a body. */
    nested: string[];
    /** The keywords of the definitions whose braces hold members. */
    containers: string[];
    /** The keywords which tell that a container's header is over. */
    members: string[];
}

/** The inside of a pair of braces. */
export interface Block extends Blank {
    /** Where the header starts, if this is a container's body. */
    header?: number;
    /** Whether it is a container's body, or has a definition at any depth. */
    matters: boolean;
}

interface OpenBlock extends Block {
    /** The start of the header of a container in this block, while that container's body has not begun. */
    pendingHeader?: number;
    parentheses: number;
}

const TOKEN = /`[^`\n]*`|(?<!\.|::)\b[a-z]+\b|[{}()]/g;

/**
 * The blocks in code that has no comments or strings. A mask empties the blocks that do not matter, because most of the grammars'
 * mistakes are in them.
 */
export function blocksOf(code: string, syntax: BlockSyntax): Block[] {
    const blocks: Block[] = [];
    const outer: OpenBlock[] = [];
    let block: OpenBlock = { start: 0, end: 0, matters: true, parentheses: 0 };
    for (const { 0: token, index } of code.matchAll(TOKEN)) {
        if (token === '(' || token === ')') {
            block.parentheses = Math.max(0, block.parentheses + (token === '(' ? 1 : -1));
        } else if (token === '{') {
            const header = block.pendingHeader;
            block.pendingHeader = block.parentheses === 0 ? undefined : header;
            outer.push(block);
            // Braces after a dot hold the selectors of an import.
            block = {
                start: index + 1,
                end: index + 1,
                header,
                matters: header !== undefined || code[index - 1] === '.',
                parentheses: 0
            };
        } else if (token === '}' && outer.length > 0) {
            const { start, header, matters } = block;
            blocks.push({ start, end: index, header, matters });
            block = outer.pop() ?? block;
            block.matters ||= matters;
        } else {
            block.matters ||= syntax.nested.includes(token);
            if (syntax.containers.includes(token)) {
                block.pendingHeader = index;
            } else if (block.parentheses === 0 && syntax.members.includes(token)) {
                block.pendingHeader = undefined;
            }
        }
    }
    return blocks;
}
