import { codicon } from '@theia/core/lib/browser';
import * as React from '@theia/core/shared/react';
import { visibleText } from '../../common/visible-text';

interface ToolButtonProps {
    /** The name of a codicon. */
    icon: string;
    label: string;
    /** The key that does the same, which the tooltip names. */
    keyName?: string;
    isPressed?: boolean;
    isDisabled?: boolean;
    onClick: () => void;
}

/** A button with an icon, in the bar above a diagram. */
export function ToolButton({ icon, label, keyName, isPressed, isDisabled, onClick }: ToolButtonProps): React.ReactElement {
    return (
        <button
            className={`ecb-diagram-tool ${codicon(icon)}`}
            title={keyName ? `${label} (${keyName})` : label}
            aria-label={label}
            aria-pressed={isPressed}
            disabled={isDisabled}
            onClick={onClick}
        />
    );
}

/** The way from the whole tree down to what a diagram shows. Each name but the last leads back to that level. */
export function Breadcrumb({
    names,
    onChoose
}: {
    names: readonly string[];
    onChoose: (index: number) => void;
}): React.ReactElement {
    return (
        <nav className="ecb-diagram-crumbs" aria-label="Breadcrumb">
            {names.map((name, index) => (
                <React.Fragment key={index}>
                    {index > 0 && <span className={codicon('chevron-right')} aria-hidden />}
                    <button aria-current={index === names.length - 1 ? 'location' : undefined} onClick={() => onChoose(index)}>
                        {visibleText(name)}
                    </button>
                </React.Fragment>
            ))}
        </nav>
    );
}
