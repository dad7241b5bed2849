import { SLASH_COMMENTS, TreeLanguage } from '../language';

export const php: TreeLanguage = {
    id: 'php',
    extensions: ['.php', '.phtml'],
    interpreters: ['php'],
    grammar: 'tree-sitter-php/tree-sitter-php.wasm',
    parameterStyle: 'type name',
    comments: SLASH_COMMENTS,
    completions: [],
    rules: {}
};
