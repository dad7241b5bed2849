import { SLASH_COMMENTS, TreeLanguage } from '../language';

export const scala: TreeLanguage = {
    id: 'scala',
    extensions: ['.scala', '.sbt', '.sc'],
    grammar: 'tree-sitter-scala/tree-sitter-scala.wasm',
    parameterStyle: 'name: type',
    comments: SLASH_COMMENTS,
    completions: [],
    rules: {}
};
