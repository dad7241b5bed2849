import { HASH_COMMENTS, TreeLanguage } from '../language';

export const shell: TreeLanguage = {
    id: 'shellscript',
    extensions: ['.sh', '.bash', '.zsh', '.ksh'],
    names: ['sh', 'shell', 'shell-script', 'bash', 'zsh', 'ksh'],
    fileNames: ['.bashrc', '.bash_profile', '.profile', '.zshrc'],
    interpreters: ['sh', 'bash', 'dash', 'ash', 'ksh', 'zsh'],
    grammar: 'tree-sitter-bash/tree-sitter-bash.wasm',
    parameterStyle: 'name: type',
    comments: HASH_COMMENTS,
    completions: [],
    rules: {}
};
