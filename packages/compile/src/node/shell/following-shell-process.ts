import { ILogger } from '@theia/core';
import { FileUri } from '@theia/core/lib/node';
import { EnvironmentUtils } from '@theia/core/lib/node/environment-utils';
import { inject, injectable, named } from '@theia/core/shared/inversify';
import { MultiRingBuffer, ProcessManager } from '@theia/process/lib/node';
import { ShellProcess, ShellProcessOptions } from '@theia/terminal/lib/node/shell-process';
import { ECB_SHELL_VARIABLE, ShellServer } from '../../common/shell/shell-protocol';
import { ShellFollower } from './shell-follower';
import { canFollow } from './shell-setup';

/** Replaces Theia's shell process. The ECB shell gets a `ShellFollower`, and all other terminals behave as in Theia. */
@injectable()
export class FollowingShellProcess extends ShellProcess {
    readonly follower: ShellFollower | undefined;

    constructor(
        @inject(ShellProcessOptions) options: ShellProcessOptions,
        @inject(ProcessManager) processManager: ProcessManager,
        @inject(MultiRingBuffer) ringBuffer: MultiRingBuffer,
        @inject(ILogger) @named('terminal') logger: ILogger,
        @inject(EnvironmentUtils) environment: EnvironmentUtils
    ) {
        const follower = createFollower(options, keys => this.terminal?.write(keys));
        const { args = options.args, env = {} } = follower?.launch ?? {};
        super(
            { ...options, args, env: { ...options.env, ...env, [ECB_SHELL_VARIABLE]: null } },
            processManager,
            ringBuffer,
            logger,
            environment
        );
        this.follower = follower;
        if (follower) {
            this.terminal?.onData(text => follower.handleOutput(text));
            this.onExit(() => follower.dispose());
            this.onError(() => follower.dispose());
        }
    }

    override write(text: string): void {
        this.follower?.handleInput(text);
        super.write(text);
    }

    override kill(signal?: string): void {
        // A server that shuts down does not wait for the shell to exit, so the follower's folder is removed here.
        this.follower?.dispose();
        super.kill(signal);
    }
}

function createFollower(options: ShellProcessOptions, send: (keys: string) => void): ShellFollower | undefined {
    const shell = options.shell || ShellProcess.getShellExecutablePath();
    const args = options.args || ShellProcess.getShellExecutableArgs();
    return options.env?.[ECB_SHELL_VARIABLE] && canFollow(shell) && Array.isArray(args)
        ? new ShellFollower(shell, args, send)
        : undefined;
}

@injectable()
export class FollowingShells implements ShellServer {
    @inject(ProcessManager) protected readonly processes!: ProcessManager;

    async changeDirectory(terminalId: number, directoryUri: string): Promise<boolean> {
        const shell = this.processes.get(terminalId);
        const follower = shell instanceof FollowingShellProcess ? shell.follower : undefined;
        follower?.changeDirectory(FileUri.fsPath(directoryUri));
        return follower !== undefined;
    }
}
