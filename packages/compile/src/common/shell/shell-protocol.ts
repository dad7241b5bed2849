export const SHELL_SERVER_PATH = '/services/ecb/shell';

/** Set in the environment of the one terminal that is the ECB shell. */
export const ECB_SHELL_VARIABLE = 'ECB_SHELL';

export const ShellServer = Symbol('ShellServer');
export interface ShellServer {
    /** Asks the shell to go to a directory at its next empty prompt. Gives false if it is a shell that cannot be asked. */
    changeDirectory(terminalId: number, directoryUri: string): Promise<boolean>;
}
