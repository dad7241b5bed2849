import { MAIN_MENU_BAR, MenuPath } from '@theia/core';

export const ECB_MENU: MenuPath = [...MAIN_MENU_BAR, '8_ecb'];

/** A command of the category ECB, with its keys and its place in the ECB menu. */
export interface EcbCommand {
    id: string;
    label: string;
    /** What follows the prefix, such as `g d`. */
    keys?: string;
    menu: MenuPath;
    /** Otherwise it is disabled while ECB is deactivated. */
    worksWhileInactive?: boolean;
    /** A program may pass an argument, such as a name that would otherwise be asked for. A tree's menu passes the row's URI and the row. */
    execute(argument?: unknown, row?: unknown): unknown;
    isEnabled?(): boolean;
    /** Whether the menus offer it. It gets the same as `execute`. */
    isVisible?(argument?: unknown, row?: unknown): boolean;
    isToggled?(argument?: unknown, row?: unknown): boolean;
}

export const EcbCommandContribution = Symbol('EcbCommandContribution');
export interface EcbCommandContribution {
    /** Those that its commands' places in the ECB menu need, each with its label. */
    readonly submenus?: readonly [MenuPath, string][];
    commands(): EcbCommand[];
}
