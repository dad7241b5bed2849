import { TreeLanguage } from '../language';

export const lua: TreeLanguage = {
    id: 'lua',
    extensions: ['.lua'],
    interpreters: ['lua', 'luajit'],
    grammar: '@tree-sitter-grammars/tree-sitter-lua/tree-sitter-lua.wasm',
    parameterStyle: 'name: type',
    comments: { line: ['--'], block: ['--[[', ']]'] },
    completions: [],
    rules: {}
};
