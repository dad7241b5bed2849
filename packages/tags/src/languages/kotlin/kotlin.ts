import { SLASH_COMMENTS, TreeLanguage } from '../language';

export const kotlin: TreeLanguage = {
    id: 'kotlin',
    extensions: ['.kt', '.kts'],
    grammar: '@tree-sitter-grammars/tree-sitter-kotlin/tree-sitter-kotlin.wasm',
    parameterStyle: 'name: type',
    comments: SLASH_COMMENTS,
    completions: [],
    rules: {}
};
