import { codicon, CommonCommands } from '@theia/core/lib/browser';
import * as React from '@theia/core/shared/react';
import { WorkspaceCommands } from '@theia/workspace/lib/browser';
import { OverviewLinks } from '../overview-links';

export interface Shortcut {
    label: string;
    icon: string;
    command: string;
    opensTab?: boolean;
}

const OPEN_FOLDER: Shortcut = { label: 'Open a folder', icon: 'folder-opened', command: WorkspaceCommands.OPEN_FOLDER.id };
const TUTORIAL: Shortcut = { label: 'Tutorial', icon: 'mortar-board', command: 'ecb.help.tutorial', opensTab: true };

export const FIRST_SHORTCUTS: Shortcut[] = [
    { label: 'Find anything', icon: 'search', command: 'ecb.find.anything' },
    { label: 'Map', icon: 'map', command: 'ecb.map.treemap', opensTab: true },
    TUTORIAL
];

export const SHORTCUTS_WITHOUT_TREE: Shortcut[] = [OPEN_FOLDER, TUTORIAL];

export const MORE_SHORTCUTS: Shortcut[] = [
    { label: 'Search in all files', icon: 'search', command: 'search-in-workspace.open' },
    { label: 'Browse with the keyboard', icon: 'list-tree', command: 'ecb.goto.directories' },
    { label: 'Show all commands', icon: 'symbol-event', command: 'workbench.action.showCommands' },
    { label: 'Change the layout', icon: 'layout', command: 'ecb.layout.change' },
    { label: 'Change the colour theme', icon: 'color-mode', command: CommonCommands.SELECT_COLOR_THEME.id },
    { label: 'Read the manual', icon: 'book', command: 'ecb.help.manual', opensTab: true }
];

/** Buttons that run commands. Each shows its keys, so that the reader learns them. */
export function Shortcuts({ shortcuts, links }: { shortcuts: Shortcut[]; links: OverviewLinks }): React.ReactNode {
    return (
        <ul className="ecb-overview-shortcuts">
            {shortcuts
                .filter(({ command }) => links.has(command))
                .map(({ label, icon, command, opensTab }) => (
                    <li key={command}>
                        <button onClick={() => (opensTab ? links.leaveFor(command) : links.run(command))}>
                            <span className={codicon(icon)} aria-hidden />
                            {label}
                            {links.keysOf(command).map((key, at) => (
                                <kbd key={at}>{key}</kbd>
                            ))}
                        </button>
                    </li>
                ))}
        </ul>
    );
}
