import { StartPageSection } from '@ecb/core/lib/browser';
import { codicon } from '@theia/core/lib/browser';
import * as React from '@theia/core/shared/react';

export interface StartAction {
    label: string;
    /** One entry for each key press of the sequence. */
    keys: string[];
    run: () => void;
}

const STEPS = [
    { icon: 'folder', window: 'Directories', text: 'Choose a folder.' },
    { icon: 'file-code', window: 'Sources', text: 'Open one of its files.' },
    { icon: 'symbol-method', window: 'Methods', text: 'Jump to a definition.' },
    { icon: 'history', window: 'History', text: 'Return to a file.' }
];

interface StartPageProps {
    actions: StartAction[];
    sections: StartPageSection[];
}

export function StartPage({ actions, sections }: StartPageProps): React.ReactNode {
    return (
        <div className="ecb-start-content">
            <header>
                <span className="ecb-logo" aria-hidden />
                <div>
                    <h1>ECB</h1>
                    <p>Read any source tree, with no set-up.</p>
                </div>
            </header>
            <ol>
                {STEPS.map(({ icon, window, text }) => (
                    <li key={window}>
                        <span className={codicon(icon)} aria-hidden />
                        <strong>{window}</strong>
                        {text}
                    </li>
                ))}
            </ol>
            <ul>
                {actions.map(({ label, keys, run }) => (
                    <li key={label}>
                        <button onClick={run}>{label}</button>
                        {keys.map((key, index) => (
                            <kbd key={index}>{key}</kbd>
                        ))}
                    </li>
                ))}
            </ul>
            {sections.map(({ Component }, index) => (
                <Component key={index} />
            ))}
        </div>
    );
}
