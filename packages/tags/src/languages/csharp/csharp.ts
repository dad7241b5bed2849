import { SLASH_COMMENTS, TreeLanguage } from '../language';

export const csharp: TreeLanguage = {
    id: 'csharp',
    extensions: ['.cs', '.csx'],
    names: ['c#', 'cs'],
    grammar: 'tree-sitter-c-sharp/tree-sitter-c_sharp.wasm',
    parameterStyle: 'type name',
    comments: SLASH_COMMENTS,
    completions: [],
    rules: {}
};
