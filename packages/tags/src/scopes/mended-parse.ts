import type { Parser } from 'web-tree-sitter';
import { PiecewiseLanguage, TreeLanguage } from '../languages/language';
import { inOrder, withoutLiterals } from '../literals/literal';
import { literalsInTree } from '../literals/tree-literals';
import { SourceText } from '../model/source-text';
import { Parse, TreeParser } from '../reading/tree-parser';
import { damageOf } from '../recovery/damage';
import { finishingsOf, Insertion } from './unfinished-lines';

/** The limit is more than a person is typing at once. A text that needs more insertions has other faults. */
const MAX_INSERTIONS = 50;

export interface MendedParse extends Parse {
    /** What the parsed text has in addition to the given one. */
    insertions: Insertion[];
}

/** Parses a text, with its half-typed lines finished if that helps. The grammar's own recovery may give up a whole function. */
export function parseMended(text: string, language: TreeLanguage | PiecewiseLanguage, parser: Parser): MendedParse {
    const treeParser = new TreeParser(parser);
    let best: MendedParse = { ...treeParser.parse(text), insertions: [] };
    try {
        let leastDamage: number | undefined;
        for (const insertions of mendingsOf(best, language)) {
            leastDamage ??= damageIn(best);
            const parse = { ...treeParser.parse(withInsertions(text, insertions), best), insertions };
            const damage = damageIn(parse);
            const [better, worse] = damage < leastDamage ? [parse, best] : [best, parse];
            worse.tree.delete();
            [best, leastDamage] = [better, Math.min(damage, leastDamage)];
            if (damage === 0) {
                break;
            }
        }
        return best;
    } catch (error) {
        best.tree.delete();
        throw error;
    }
}

/** Converts an offset in the mended text to one in the given text. All offsets within an insertion become the same one. */
export function unmended(offset: number, insertions: readonly Insertion[]): number {
    return insertions.reduce((rest, { at, text }) => (rest > at ? Math.max(at, rest - text.length) : rest), offset);
}

/** The ways to mend a text, with the likeliest first. */
function mendingsOf({ text, tree }: Parse, language: TreeLanguage | PiecewiseLanguage): Insertion[][] {
    if (!tree.rootNode.hasError) {
        return [];
    }
    const literals = inOrder(language.literals?.(new SourceText(text)) ?? literalsInTree(tree, text));
    const finishings = finishingsOf(withoutLiterals(text, literals));
    if (finishings.length === 0 || finishings.length > MAX_INSERTIONS) {
        return [];
    }
    const hasStatement = finishings.some(({ endsStatement }) => endsStatement);
    const endings = new Set([';', ...(hasStatement && 'completions' in language ? language.completions : [])]);
    return [...endings].map(ending =>
        finishings.map(({ at, text, endsStatement }) => ({ at, text: endsStatement ? text + ending : text }))
    );
}

function damageIn({ text, tree }: Parse): number {
    return damageOf(tree.rootNode, new SourceText(text)).extent;
}

function withInsertions(text: string, insertions: Insertion[]): string {
    const pieces = insertions.map(
        (insertion, index) => text.slice(insertions[index - 1]?.at ?? 0, insertion.at) + insertion.text
    );
    return pieces.join('') + text.slice(insertions[insertions.length - 1].at);
}
