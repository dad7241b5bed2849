import { MAIN_MENU_BAR, MenuPath } from '@theia/core';

export const ECB_MENU: MenuPath = [...MAIN_MENU_BAR, '8_ecb'];

/** A command of the category ECB, with its keys and its place in the ECB menu. */
export interface EcbCommand {
    id: string;
    label: string;
    /** The keys that the user types after ECB's prefix key, such as `g d`. */
    keys?: string;
    menu: MenuPath;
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
