export const HELP_SERVER_PATH = '/services/ecb/help';

export interface ServerFacts {
    node: string;
    system: string;
    /** The oldest is first. The errors that pages log are among them. */
    errors: string[];
}

export const HelpServer = Symbol('HelpServer');
export interface HelpServer {
    facts(): Promise<ServerFacts>;
    /** Takes out the token and the home directory, which only the server knows. */
    redact(text: string): Promise<string>;
}
