import { MAIN_MENU_BAR, MenuPath } from '@theia/core';

export const ECB_MENU: MenuPath = [...MAIN_MENU_BAR, '8_ecb'];

/** The groups of the ECB menu, from the top. Each stands for something that a reader wants to do. */
export const ECB_GROUPS = {
    /** To get to know the whole tree. */
    tree: [...ECB_MENU, '1_tree'],
    /** To learn about the name at the cursor. */
    cursor: [...ECB_MENU, '2_cursor'],
    /** To search and to move around. This group holds submenus. */
    reading: [...ECB_MENU, '3_reading'],
    /** To do something with the files. This group holds submenus. */
    tools: [...ECB_MENU, '4_tools'],
    /** To arrange the page. */
    page: [...ECB_MENU, '5_page'],
    /** The part of the submenu Windows that has a submenu for each kind of window. */
    windowOptions: [...ECB_MENU, '5_page', 'windows', '3_options']
} satisfies Record<string, MenuPath>;

/** A command of the category ECB, with its keys and its place in the ECB menu. */
export interface EcbCommand {
    id: string;
    label: string;
    /** The keys that the user types after ECB's prefix key, such as `g d`. */
    keys?: string;
    menu: MenuPath;
    /** A command of the editor that does the same. Menus and the palette show its key, which is shorter than a sequence. */
    sameAs?: string;
    /** Set this to keep the command enabled while ECB is deactivated. */
    worksWhileInactive?: boolean;
    /**
     * Runs the command. A caller may pass an argument, such as a name for which the user would otherwise be asked. The context
     * menu of a tree passes the row's URI and the row.
     */
    execute(argument?: unknown, row?: unknown): unknown;
    isEnabled?(): boolean;
    /** Whether the menus offer the command. It gets the same arguments as `execute`. */
    isVisible?(argument?: unknown, row?: unknown): boolean;
    isToggled?(argument?: unknown, row?: unknown): boolean;
}

export const EcbCommandContribution = Symbol('EcbCommandContribution');
export interface EcbCommandContribution {
    /** The submenus that the commands' `menu` paths need, each with its label. */
    readonly submenus?: readonly [MenuPath, string][];
    commands(): EcbCommand[];
}
