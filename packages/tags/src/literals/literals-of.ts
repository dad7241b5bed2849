import { TagLanguage, TreeLanguage } from '../languages/language';
import { checkSourceSize } from '../model/limits';
import { SourceText } from '../model/source-text';
import { parserFor } from '../reading/grammars';
import { TreeParser } from '../reading/tree-parser';
import { inOrder, Literal } from './literal';
import { literalsInTree } from './tree-literals';

/** The comments and strings of a text, in order. Code inside a string cuts it into several. */
export async function literalsOf(source: SourceText, language: TagLanguage): Promise<Literal[]> {
    checkSourceSize(source.text.length);
    return inOrder(
        'rules' in language
            ? (language.literals?.(source) ?? (await parsedLiterals(source, language)))
            : language.literals(source)
    );
}

async function parsedLiterals({ text }: SourceText, { grammar, mask, maskKeepsLiterals }: TreeLanguage): Promise<Literal[]> {
    const parser = await parserFor(grammar);
    const { tree } = new TreeParser(parser).parse(mask && maskKeepsLiterals ? mask(text) : text);
    try {
        return literalsInTree(tree, text);
    } finally {
        tree.delete();
    }
}
