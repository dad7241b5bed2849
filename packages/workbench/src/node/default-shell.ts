import { BackendApplicationContribution } from '@theia/core/lib/node';
import { injectable } from '@theia/core/shared/inversify';
import { userInfo } from 'node:os';

/** Theia's terminal runs `$SHELL` or nothing, and containers and services often do not set it. */
@injectable()
export class DefaultShell implements BackendApplicationContribution {
    initialize(): void {
        if (process.platform !== 'win32') {
            process.env.SHELL ||= accountShell() ?? '/bin/sh';
        }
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
