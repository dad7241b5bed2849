export const HELP_SERVER_PATH = '/services/ecb/help';

export interface ServerFacts {
    node: string;
    system: string;
    /** The errors in the server's log, with the oldest first. Errors that pages have logged are among them. */
    errors: string[];
}

export const HelpServer = Symbol('HelpServer');
export interface HelpServer {
    facts(): Promise<ServerFacts>;
    /** Removes the access token and the home directory from a text. Only the server knows them. */
    redact(text: string): Promise<string>;
}
