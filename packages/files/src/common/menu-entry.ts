export const MENU_WINDOWS = ['directories', 'sources', 'history', 'speedbar'] as const;

/** An entry of the user's own in the menu of a file or directory. It has a command or a program. */
export interface MenuEntry {
    label: string;
    command?: string;
    program?: string;
    args?: unknown[];
    on?: 'file' | 'directory';
    windows?: (typeof MENU_WINDOWS)[number][];
}

export type Placeholders = Record<'path' | 'name' | 'directory' | 'uri', string>;

/** Replaces the placeholders in an argument. It makes a single pass, so a file's name that looks like a placeholder stays as it is. */
export function fillIn<T>(argument: T, values: Placeholders): T | string {
    return typeof argument === 'string'
        ? argument.replace(/\$\{(path|name|directory|uri)\}/g, (_, name: keyof Placeholders) => values[name])
        : argument;
}
