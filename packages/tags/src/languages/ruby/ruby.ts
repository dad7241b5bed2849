import { HASH_COMMENTS, TreeLanguage } from '../language';

export const ruby: TreeLanguage = {
    id: 'ruby',
    extensions: ['.rb', '.rake', '.gemspec'],
    fileNames: ['rakefile', 'gemfile'],
    interpreters: ['ruby'],
    grammar: 'tree-sitter-ruby/tree-sitter-ruby.wasm',
    parameterStyle: 'name: type',
    comments: HASH_COMMENTS,
    completions: [],
    rules: {}
};
