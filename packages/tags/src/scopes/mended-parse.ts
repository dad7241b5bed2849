import type { Parser } from 'web-tree-sitter';
import { PiecewiseLanguage, TreeLanguage } from '../languages/language';
import { inOrder, withoutLiterals } from '../literals/literal';
import { literalsInTree } from '../literals/tree-literals';
import { SourceText } from '../model/source-text';
import { Parse, TreeParser } from '../reading/tree-parser';
import { damageOf } from '../recovery/damage';
import { finishingsOf, Insertion } from './unfinished-lines';

/** More than a person is typing at once. Such a text has other faults. */
const MAX_INSERTIONS = 50;

export interface MendedParse extends Parse {
    /** What its text has more than the given one. */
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

/** From an offset in the mended text to the given one. All of an insertion is at one offset there. */
export function unmended(offset: number, insertions: readonly Insertion[]): number {
    return insertions.reduce((rest, { at, text }) => (rest > at ? Math.max(at, rest - text.length) : rest), offset);
}

/** The likeliest is first. */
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
