import { bareCode } from '../../masks/bare-code';
import { blanked, Blank } from '../../masks/blanking';
import { Block, blocksOf, BlockSyntax } from '../../masks/blocks';
import { matchesAt } from '../../scanning/matching';

const CONTAINERS = ['class', 'trait', 'object', 'enum', 'given', 'package', 'extension'];
const BLOCKS: BlockSyntax = {
    nested: [...CONTAINERS, 'def', 'type'],
    // The braces of a `for` may not be empty.
    containers: [...CONTAINERS, 'for'],
    members: ['def', 'val', 'var', 'yield']
};

const SELF_TYPE = /\s*\w+\s*(?::[^={}]*)?=>/y;
/**
 * Matches an abstract procedure, up to the first space after it. Without a result type or a semicolon, the grammar would read on
 * into the next line.
 */
const ABSTRACT_PROCEDURE = /(\bdef [^\n={}]{1,300}\)\n*) (?=\s*[a-z@])/g;
/** Matches a half-typed `val` or `var`. The grammar would take the next line for the rest of a pattern. */
const BARE_VALUE = /(\bva[lr] \w+)(?=[ \t]*\n\s*[a-z@])/g;

/** Comments are blanked too, because the grammar spends most of its time in them, and reads their indentation as that of code. */
export function maskScala(text: string): string {
    // The grammar lacks the Unicode arrows.
    const code = bareCode(text, 'prefixed').replace(/ [⇒←](?=\s)/g, arrow => (arrow === ' ⇒' ? '=>' : '<-'));
    const spans = blocksOf(code, BLOCKS).flatMap(block => (block.matters ? selfTypeOf(block, code) : [block]));
    return blanked(code, spans).replace(ABSTRACT_PROCEDURE, '$1;').replace(BARE_VALUE, '$1 = 0');
}

/** The grammar often takes `self =>` for the start of a lambda, and all members for its body. */
function selfTypeOf({ start, header }: Block, code: string): Blank[] {
    const found = header !== undefined && !code.startsWith('for', header) && matchesAt(SELF_TYPE, code, start);
    return found ? [{ start, end: SELF_TYPE.lastIndex }] : [];
}
