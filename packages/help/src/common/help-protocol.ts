export const HELP_SERVER_PATH = '/services/ecb/help';

/** The defaults that an administrator has set for all users of a machine. */
export interface SiteSettings {
    file: string;
    values: Record<string, unknown>;
    /** Why the file gave no values. */
    fault?: string;
}

export interface ServerFacts {
    node: string;
    system: string;
    /** The oldest is first. The errors that pages log are among them. */
    errors: string[];
}

export const HelpServer = Symbol('HelpServer');
export interface HelpServer {
    siteSettings(): Promise<SiteSettings>;
    facts(): Promise<ServerFacts>;
    /** Takes out the token and the home directory, which only the server knows. */
    redact(text: string): Promise<string>;
}
