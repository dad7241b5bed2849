import { codicon } from '@theia/core/lib/browser';
import * as React from '@theia/core/shared/react';
import { Badge } from './tree-source';

export function HeaderBadges({ badges, run }: { badges: readonly Badge[]; run: (badge: Badge) => void }): React.ReactNode {
    // The badges are left out of the Tab order, because their commands have keys, and Tab should lead from window to window.
    return badges.map(badge => (
        <button
            key={badge.icon}
            className={badge.isQuiet ? 'ecb-badge-quiet' : undefined}
            tabIndex={-1}
            title={badge.tooltip}
            aria-label={badge.tooltip}
            onClick={() => run(badge)}
        >
            <span className={codicon(badge.icon)} />
            {badge.text && <span className="ecb-badge-text">{badge.text}</span>}
        </button>
    ));
}
