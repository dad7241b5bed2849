import { blank, blanked, Blank } from '../../masks/blanking';
import { bareCode } from '../../masks/bare-code';
import { Block, blocksOf, BlockSyntax } from '../../masks/blocks';

const CONTAINERS = ['class', 'interface', 'object'];
const BLOCKS: BlockSyntax = { nested: [...CONTAINERS, 'fun'], containers: CONTAINERS, members: ['fun', 'val', 'var', 'init'] };

/** How far to look for the ends of a line, or for a delegation. */
const MAX_DISTANCE = 300;

/**
 * This is appended to the text. At an error, the grammar's scanner skips to the next `"""`, and the parser may never return if it
 * meets the end of the text first.
 */
const END = ' //"""\n';

const MODIFIER_AS_NAME =
    /(?<!\w|va[lr] )(open|internal|public|private|protected|abstract|final|override|sealed|infix|inline|external|suspend)(?=:)/g;

/** Context parameters, and the dollars before a string, are newer than the grammar. */
const NEW_SYNTAX = /(?<=^[ \t]{0,80})context\([^()\n]*\)(?=\s+[a-z])|\${2,9}(?=")/gm;

export function maskKotlin(text: string): string {
    const code = withoutAnnotations(bareCode(text, 'always'))
        .replace(NEW_SYNTAX, blank)
        // With `actual`, the grammar does not see that a constructor on a line of its own belongs to the header above.
        .replace(/\bactual(?= constructor\b)/g, blank);
    const spans = blocksOf(code, BLOCKS).flatMap(block => (block.matters ? mendsFor(block, code) : [block]));
    // The grammar does not know the empty array literal either.
    return blanked(code, spans).replaceAll('= []', '= 0 ') + END;
}

/** The grammar often takes an annotation for the start of an expression, and the definition after it for the rest. */
function withoutAnnotations(code: string): string {
    const spans: Blank[] = [];
    const unclosed: (Blank | undefined)[] = [];
    for (const { 0: token, index: start } of code.matchAll(/`[^`\n]*`|(?<![\w`])@(?:\w+: ?)?[\w.]+\(?|[()]/g)) {
        const end = start + token.length;
        if (token.startsWith('@')) {
            const span = { start, end: token.endsWith('(') ? end - 1 : end };
            spans.push(span);
            unclosed.push(...(token.endsWith('(') ? [span] : []));
        } else if (token === '(') {
            unclosed.push(undefined);
        } else if (token === ')') {
            Object.assign(unclosed.pop() ?? {}, { end });
        }
    }
    const bare = blanked(code, spans);
    return blanked(
        bare,
        spans.flatMap(({ start }) => markAt(start, code, bare))
    );
}

/** Keeps the start of a definition where its annotations began: by an empty comment on a line above, or else by a modifier. */
function markAt(start: number, code: string, bare: string): Blank[] {
    if (!/(^|\n)[ \t]*$/.test(code.slice(Math.max(0, start - MAX_DISTANCE), start))) {
        return [];
    }
    const rest = bare.slice(start, start + MAX_DISTANCE);
    const text = /^ {2,}\n/.test(rest) ? '//' : /^ {5,}[a-z]+ /.test(rest) ? 'open' : '';
    return [{ start, end: start + text.length, text }];
}

function mendsFor({ start, end, header }: Block, code: string): Blank[] {
    if (header === undefined) {
        return [];
    }
    const spans: Blank[] = [];
    // After `by delegate`, the grammar takes the body for a lambda that is passed to the delegate.
    const from = Math.max(header, start - MAX_DISTANCE);
    const delegation = /\bby\s+[\w.]+(?:<[^{]*>)?(?:\([^{]*\))?\s*(?=\{$)/.exec(code.slice(from, start));
    if (delegation) {
        spans.push({ start: from + delegation.index, end: start - 1 });
    }
    // The grammar takes a constructor's parameter that is called `open`, for example, for a modifier.
    for (const { 0: name, index } of code.slice(from, start).matchAll(MODIFIER_AS_NAME)) {
        spans.push({ start: from + index, end: from + index + name.length, text: '_'.padEnd(name.length) });
    }
    // The grammar also needs the last member to end before the closing brace.
    if (/[^\s{;] $/.test(code.slice(end - 2, end))) {
        spans.push({ start: end - 1, end, text: ';' });
    }
    return spans;
}
