export const SHELL_SERVER_PATH = '/services/ecb/shell';

/** Set in the environment of the one terminal that is the ECB shell. */
export const ECB_SHELL_VARIABLE = 'ECB_SHELL';

export const ShellServer = Symbol('ShellServer');
export interface ShellServer {
    /** Asks the shell to change directory at its next empty prompt. Returns false if ECB cannot steer this kind of shell. */
    changeDirectory(terminalId: number, directoryUri: string): Promise<boolean>;
}
