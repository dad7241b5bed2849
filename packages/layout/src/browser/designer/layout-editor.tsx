import { PreferenceScope } from '@theia/core';
import { codicon } from '@theia/core/lib/browser';
import * as React from '@theia/core/shared/react';
import { applyEdits } from '../../common/geometry/kept-sizes';
import { Layout, resolveLayout, Side, sideOf, sidesOf, windowsOf, windowsOfLayout } from '../../common/model/layout';
import { assignWindow, LayoutEdit, moveToSides, removeWindow, splitWindow } from '../../common/model/layout-edits';
import { WindowInfo } from '../frame/window-catalog';
import { SettingsScope } from '../layouts/layout-catalog';
import { CanvasProps, LayoutCanvas } from './layout-canvas';

export interface Draft {
    name: string;
    scope: SettingsScope;
    /** The draft keeps the edits and not their result, since they apply both to the definition and to the user's sizes. */
    edits: readonly LayoutEdit[];
}

export interface EditorProps extends Pick<CanvasProps, 'page' | 'sideSize'> {
    /** The layout before the edits, in the sizes that the user sees. */
    original: Layout;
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
export function LayoutEditor({ original, draft, windows, hasWorkspace, page, sideSize, onChange }: EditorProps): React.ReactNode {
    const layout = applyEdits(original, draft.edits);
    const used = windowsOfLayout(layout);
    const spare = windows.find(({ id }) => !used.includes(id))?.id;
    const edit = (step: LayoutEdit): void => onChange({ ...draft, edits: [...draft.edits, step] });

    const renderWindow = (id: string): React.ReactNode => {
        const known = windows.find(window => window.id === id);
        const name = known?.name ?? id;
        const isAlone = windowsOf(layout[sideOf(layout, id)!]!).length === 1;
        const button = (label: string, icon: string, step: false | undefined | '' | LayoutEdit): React.ReactNode => (
            <button
                className={codicon(icon)}
                title={label}
                aria-label={label}
                disabled={!step}
                onClick={() => step && edit(step)}
            />
        );
        return (
            <div role="group" aria-label={name}>
                <select
                    className="theia-select"
                    aria-label="Window"
                    title={id}
                    value={id}
                    onChange={({ target: { value } }) => edit(old => assignWindow(old, id, value))}
                >
                    {[...windows, ...(known ? [] : [{ id, name: `${id} (not installed)` }])].map(window => (
                        <option key={window.id} value={window.id}>
                            {window.name}
                        </option>
                    ))}
                </select>
                <span>
                    {button('Split below', 'split-vertical', spare && (old => splitWindow(old, id, 'column', spare)))}
                    {button('Split beside', 'split-horizontal', spare && (old => splitWindow(old, id, 'row', spare)))}
                    {button('Remove', 'close', !isAlone && (old => removeWindow(old, id)))}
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
                        defaultValue={draft.name}
                        onChange={event => onChange({ ...draft, name: event.target.value.trim() })}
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
                                onChange={() => edit(old => moveToSides(old, sides, spare ?? ''))}
                            />
                            {label}
                        </label>
                    ))}
                </div>
                <label>
                    Save in
                    <select
                        className="theia-select"
                        value={draft.scope}
                        onChange={event => onChange({ ...draft, scope: Number(event.target.value) })}
                    >
                        <option value={PreferenceScope.User}>User settings</option>
                        {hasWorkspace && <option value={PreferenceScope.Workspace}>Workspace settings</option>}
                    </select>
                </label>
            </div>
            <LayoutCanvas
                {...{ layout, page, sideSize, renderWindow }}
                onResize={sizes => edit(old => resolveLayout(old, new Set(used), sizes))}
            />
        </div>
    );
}
