export const SettingsFiles = Symbol('SettingsFiles');
/** The contents of the settings files, including names that no schema knows. The package `settings` binds it. */
export interface SettingsFiles {
    readonly all: Record<'Site' | 'User' | 'Workspace', Record<string, unknown>>;
}
