import { Blank } from './blanking';

export interface BlockSyntax {
    /** The keywords of what has a tag even inside a body. */
    nested: string[];
    /** The keywords of what needs the contents of its braces. */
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
    /** Of a container in it whose body has not begun. */
    pendingHeader?: number;
    parentheses: number;
}

const TOKEN = /`[^`\n]*`|(?<!\.|::)\b[a-z]+\b|[{}()]/g;

/**
 * The blocks of code that has no comments or strings. A mask empties those that do not matter: most of what the grammars get
 * wrong is in them.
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
            // After a dot stand the selectors of an import.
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
