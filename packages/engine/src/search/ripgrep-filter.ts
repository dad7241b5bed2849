import { AST, RegExpParser } from '@eslint-community/regexpp';
import { REGEXP_EDITION } from './regexp-rules';

/** Characters that follow each other in a match. */
type Run = number[];

const MAX_ALTERNATIVES = 50;
const MAX_RUN = 40;
/**
 * These characters cannot be left to ripgrep. Line ends vary, ripgrep refuses a zero, and ignoring case makes the Kelvin sign and
 * the long s equal to `k` and `s`.
 */
const UNSURE = [0x0a, 0x0d, 0, 0x212a, 0x17f];
/** Matches one character outside ASCII, in UTF-8 or in any code page. */
const FOREIGN = String.raw`(?-u:[\x80-\xff][\x30-\xff]{0,3})`;

const isAscii = (code: number): boolean => code < 0x80;
const escaped = (code: number): string => `\\x${code.toString(16).padStart(2, '0')}`;

/**
 * The flags with which ripgrep names every file without a zero byte that may have a match. Ripgrep's regexps differ from
 * JavaScript's, and it knows no code pages. So it looks only for a text that each match must contain, in any encoding.
 */
export function ripgrepFlags({ source, ignoreCase }: RegExp): string[] {
    const pattern = new RegExpParser({ ecmaVersion: REGEXP_EDITION }).parsePattern(source, 0, source.length, { unicode: true });
    const runs = requiredByAny(pattern.alternatives);
    if (!runs) {
        return ['--files'];
    }
    const patterns = runs.map(run =>
        run.some(isAscii) ? run.map(code => (isAscii(code) ? escaped(code) : FOREIGN)).join('') : FOREIGN
    );
    // Looking for a byte-order mark would cost ripgrep another read of each file. A text in UTF-16 is found anyway: it has a zero
    // byte, or else its mark matches `FOREIGN`.
    return ['--encoding=none', ...(ignoreCase ? ['--ignore-case'] : []), ...patterns.map(each => `--regexp=${each}`)];
}

/** Some runs of which every match contains at least one, or `undefined` if there are no such runs. */
function requiredByAny(alternatives: AST.Alternative[]): Run[] | undefined {
    const each = alternatives.map(({ elements }) => requiredBySequence(elements));
    const runs = each.flatMap(required => required ?? []);
    return each.includes(undefined) || runs.length > MAX_ALTERNATIVES ? undefined : runs;
}

function requiredBySequence(elements: AST.Element[]): Run[] | undefined {
    const choices: Run[][] = [];
    let run: Run = [];
    for (const element of elements) {
        if (element.type === 'Character' && !UNSURE.includes(element.value)) {
            if (run.push(element.value) === 1) {
                choices.push([run]);
            }
        } else {
            run = [];
            choices.push(requiredByElement(element) ?? []);
        }
    }
    const worth = (runs: Run[]): number => Math.min(...runs.map(each => each.filter(isAscii).length + each.length / 100));
    const [best] = choices.filter(runs => runs.length > 0).sort((left, right) => worth(right) - worth(left));
    return best?.map(each => each.slice(0, MAX_RUN));
}

function requiredByElement(element: AST.Element): Run[] | undefined {
    switch (element.type) {
        case 'Group':
        case 'CapturingGroup':
            return requiredByAny(element.alternatives);
        case 'Quantifier':
            return element.min > 0 ? requiredBySequence([element.element]) : undefined;
        case 'Assertion':
            return 'alternatives' in element && !element.negate ? requiredByAny(element.alternatives) : undefined;
        default:
            return undefined;
    }
}
