import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { ShellMark, shellMark } from '../../common/shell/prompt-watch';

/** A key that no keyboard sends. Each shell binds it to a function that changes directory if, and only if, the line is empty. */
export const FOLLOW_KEY = '\x1b[7731~';

export interface ShellLaunch {
    args: string[];
    env: Record<string, string>;
}

interface Setting {
    /**
     * A folder that is private to this shell. The shell reads the directory to go to from the file `target` in it, so that no
     * name is ever typed or quoted.
     */
    folder: string;
    args: string[];
    /** Returns the shell command that prints a mark. */
    print: (mark: ShellMark) => string;
}

const SETUPS: Record<string, ((setting: Setting) => ShellLaunch) | undefined> = { bash, zsh, fish };

export function canFollow(shell: string): boolean {
    return Object.hasOwn(SETUPS, path.basename(shell));
}

/**
 * The arguments and environment with which a shell reads the user's start-up files, then marks its prompts and binds
 * `FOLLOW_KEY`.
 */
export function setUpShell(shell: string, args: string[], folder: string, secret: string): ShellLaunch {
    const print = (mark: ShellMark): string =>
        `printf '${shellMark(secret, mark).replace('\x1b', '\\033').replace('\x07', '\\007')}'`;
    const launch = SETUPS[path.basename(shell)]!({ folder, args, print });
    return { ...launch, env: { ...launch.env, ECB_SHELL_FOLDER: folder } };
}

function bash({ folder, args, print }: Setting): ShellLaunch {
    const isLogin = (arg: string): boolean => arg === '-l' || arg === '--login';
    const ownFileAt = args.findIndex(arg => arg === '--rcfile' || arg === '--init-file');
    const otherArgs = ownFileAt < 0 ? args : args.toSpliced(ownFileAt, 2);
    const startFiles = args.some(isLogin)
        ? `[ -r /etc/profile ] && . /etc/profile
for __ecb_file in ~/.bash_profile ~/.bash_login ~/.profile; do [ -r "$__ecb_file" ] && { . "$__ecb_file"; break; }; done`
        : '[ -r "$__ecb_file" ] && . "$__ecb_file"';
    // The marks are shell variables, so they are empty in a nested shell that inherits PS1. A function cannot show a new prompt.
    // So the key is a macro of two keys: the first runs the function, which binds the second to accept or redraw the line.
    const script = String.raw`__ecb_target=$ECB_SHELL_FOLDER/target
__ecb_file=${'$'}{ECB_BASHRC:-~/.bashrc}
unset ECB_SHELL_FOLDER ECB_BASHRC
${startFiles}
__ecb_prompt=$(${print('prompt')}) __ecb_running=$(${print('running')})
__ecb_mark_prompt() {
    local status=$?
    [[ $PS1 == *__ecb_prompt* ]] || PS1+='\[${'$'}{__ecb_prompt-}\]'
    [[ ${'$'}{PS0-} == *__ecb_running* ]] || PS0+='${'$'}{__ecb_running-}'
    return $status
}
__ecb_follow() {
    local directory then=redraw-current-line
    if [[ -z $READLINE_LINE ]] && IFS= read -r -d '' directory < "$__ecb_target"; then
        ${print('moved')}
        builtin cd -- "$directory"
        then=accept-line
    fi
    bind "\"\e[7733~\": $then"
}
if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 404)); then
    for __ecb_map in emacs vi-insert vi-command; do
        bind -m $__ecb_map -x '"\e[7732~": __ecb_follow'
        bind -m $__ecb_map '"\e[7731~": "\e[7732~\e[7733~"'
    done
    if ((${'$'}{#PROMPT_COMMAND[@]} > 1)); then PROMPT_COMMAND+=(__ecb_mark_prompt); else PROMPT_COMMAND+=$'\n__ecb_mark_prompt'; fi
    export -n PROMPT_COMMAND
fi
`;
    return {
        args: ['--rcfile', write(folder, 'bashrc', script), ...otherArgs.filter(arg => !isLogin(arg))],
        env: { ECB_BASHRC: ownFileAt < 0 ? '' : args[ownFileAt + 1] }
    };
}

function zsh({ folder, args, print }: Setting): ShellLaunch {
    // Zsh reads the user's other start-up files once ZDOTDIR is restored. The hooks are set at the first prompt, after those have
    // run.
    const script = String.raw`__ecb_target=$ECB_SHELL_FOLDER/target
if [[ -n $ECB_ZDOTDIR ]]; then ZDOTDIR=$ECB_ZDOTDIR; else unset ZDOTDIR; fi
unset ECB_SHELL_FOLDER ECB_ZDOTDIR
[[ -r ${'$'}{ZDOTDIR-$HOME}/.zshenv ]] && . ${'$'}{ZDOTDIR-$HOME}/.zshenv
__ecb_prompt() { [[ $CONTEXT != start ]] || ${print('prompt')} }
__ecb_running() { ${print('running')} }
__ecb_follow() {
    local directory
    if [[ -z $BUFFER && $CONTEXT == start ]] && IFS= read -r -d '' directory < $__ecb_target; then
        ${print('moved')}
        builtin cd -- "$directory"
        zle accept-line
    fi
}
__ecb_set_up() {
    local map
    autoload -Uz add-zsh-hook add-zle-hook-widget
    add-zsh-hook -d precmd __ecb_set_up
    add-zsh-hook preexec __ecb_running
    zle -N __ecb_follow
    add-zle-hook-widget line-init __ecb_prompt
    for map in emacs viins vicmd; do bindkey -M $map '\e[7731~' __ecb_follow; done
}
precmd_functions+=(__ecb_set_up)
`;
    write(folder, '.zshenv', script);
    return { args, env: { ZDOTDIR: folder, ECB_ZDOTDIR: process.env.ZDOTDIR ?? '' } };
}

function fish({ args, print }: Setting): ShellLaunch {
    const script = String.raw`set -g __ecb_target $ECB_SHELL_FOLDER/target
set -e ECB_SHELL_FOLDER
functions --copy fish_prompt __ecb_user_prompt
function fish_prompt; __ecb_user_prompt; ${print('prompt')}; end
function __ecb_running --on-event fish_preexec; ${print('running')}; end
function __ecb_follow
    if not commandline | string length --quiet; and read --local --null directory < $__ecb_target
        ${print('moved')}
        cd $directory
        commandline --function repaint
    end
end
for mode in default insert; bind --mode $mode \e\[7731~ __ecb_follow; end
`;
    return { args: [...args, '--init-command', script], env: {} };
}

function write(folder: string, name: string, text: string): string {
    const file = path.join(folder, name);
    writeFileSync(file, text);
    return file;
}
