import { PreferenceScope } from '@theia/core';
import { codicon } from '@theia/core/lib/browser';
import * as React from '@theia/core/shared/react';
import { Layout, resolveLayout, Side, sideOf, sidesOf, windowsOf, windowsOfLayout } from '../../common/layout';
import { assignWindow, moveToSides, removeWindow, splitWindow } from '../../common/layout-edits';
import { WindowInfo } from '../frame/window-catalog';
import { SettingsScope } from '../layouts/layout-catalog';
import { CanvasProps, LayoutCanvas } from './layout-canvas';

export interface Draft {
    layout: Layout;
    scope: SettingsScope;
}

export interface EditorProps extends Pick<CanvasProps, 'page' | 'sideSize'> {
    draft: Draft;
    windows: readonly WindowInfo[];
    hasWorkspace: boolean;
    onChange: (draft: Draft) => void;
}

const PLACES: [string, Side[]][] = [
    ['Left', ['left']],
    ['Right', ['right']],
    ['Top', ['top']],
    ['Both sides', ['left', 'right']]
];

/** The form and the picture in which a layout is made by example. */
export function LayoutEditor({ draft, windows, hasWorkspace, page, sideSize, onChange }: EditorProps): React.ReactNode {
    const { layout, scope } = draft;
    const used = windowsOfLayout(layout);
    const spare = windows.find(({ id }) => !used.includes(id))?.id;
    const edit = (changed: Layout): void => onChange({ scope, layout: changed });

    const renderWindow = (id: string): React.ReactNode => {
        const known = windows.find(window => window.id === id);
        const name = known?.name ?? id;
        const isAlone = windowsOf(layout[sideOf(layout, id)!]!).length === 1;
        const button = (label: string, icon: string, changed: false | undefined | '' | (() => Layout)): React.ReactNode => (
            <button
                className={codicon(icon)}
                title={label}
                aria-label={label}
                disabled={!changed}
                onClick={() => changed && edit(changed())}
            />
        );
        return (
            <div role="group" aria-label={name}>
                <select
                    className="theia-select"
                    aria-label="Window"
                    title={id}
                    value={id}
                    onChange={event => edit(assignWindow(layout, id, event.target.value))}
                >
                    {[...windows, ...(known ? [] : [{ id, name: `${id} (not installed)` }])].map(window => (
                        <option key={window.id} value={window.id}>
                            {window.name}
                        </option>
                    ))}
                </select>
                <span>
                    {button('Split below', 'split-vertical', spare && (() => splitWindow(layout, id, 'column', spare)))}
                    {button('Split beside', 'split-horizontal', spare && (() => splitWindow(layout, id, 'row', spare)))}
                    {button('Remove', 'close', !isAlone && (() => removeWindow(layout, id)))}
                </span>
            </div>
        );
    };

    return (
        <div className="ecb-layout-editor">
            <div className="ecb-layout-form">
                <label>
                    Name
                    <input
                        className="theia-input"
                        autoFocus
                        spellCheck={false}
                        defaultValue={layout.name}
                        onChange={event => edit({ ...layout, name: event.target.value.trim() })}
                    />
                </label>
                <div role="radiogroup" aria-label="Side">
                    {PLACES.map(([label, sides]) => (
                        <label key={label}>
                            <input
                                type="radio"
                                name="side"
                                checked={sidesOf(layout).join() === sides.join()}
                                disabled={!spare && sides.length > sidesOf(layout).length}
                                onChange={() => edit(moveToSides(layout, sides, spare ?? ''))}
                            />
                            {label}
                        </label>
                    ))}
                </div>
                <label>
                    Save in
                    <select
                        className="theia-select"
                        value={scope}
                        onChange={event => onChange({ layout, scope: Number(event.target.value) })}
                    >
                        <option value={PreferenceScope.User}>User settings</option>
                        {hasWorkspace && <option value={PreferenceScope.Workspace}>Workspace settings</option>}
                    </select>
                </label>
            </div>
            <LayoutCanvas
                {...{ layout, page, sideSize, renderWindow }}
                onResize={sizes => edit(resolveLayout(layout, new Set(used), sizes))}
            />
        </div>
    );
}
