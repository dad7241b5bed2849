export const SETTINGS_SERVER_PATH = '/services/ecb/settings';

/** The defaults that an administrator has set for all users of a machine. */
export interface SiteSettings {
    file: string;
    values: Record<string, unknown>;
    /** The reason why the file could not be used, if so. */
    fault?: string;
}

export const SettingsServer = Symbol('SettingsServer');
export interface SettingsServer {
    /** Reads the file again at each call, so that reloading the page picks up a change. */
    siteSettings(): Promise<SiteSettings>;
}
