import { userInfo } from 'node:os';

/** Sets `$SHELL` if it is missing, as it often is in containers and services. Theia's terminal would otherwise run nothing. */
export function setDefaultShell(): void {
    if (process.platform !== 'win32') {
        process.env.SHELL ||= accountShell() ?? '/bin/sh';
    }
}

function accountShell(): string | undefined {
    try {
        const { shell } = userInfo();
        return shell && !/\/(nologin|false)$/.test(shell) ? shell : undefined;
    } catch {
        // A container can run under an id that has no account.
        return undefined;
    }
}
