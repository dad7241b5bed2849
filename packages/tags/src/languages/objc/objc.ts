import { SLASH_COMMENTS, TreeLanguage } from '../language';

export const objc: TreeLanguage = {
    id: 'objective-c',
    extensions: ['.m', '.h'],
    names: ['objc', 'objectivec'],
    grammar: 'tree-sitter-objc/tree-sitter-objc.wasm',
    parameterStyle: 'declarator',
    comments: SLASH_COMMENTS,
    completions: [],
    rules: {}
};
