import { EcbEvents } from '@ecb/core/lib/browser';
import { LayoutState } from '../../common/model/layout-state';

/** Calls `draw`, and fires the events that tell extensions what is about to change and what has changed. */
export function announceDrawing(events: EcbEvents, before: LayoutState, after: LayoutState, draw: () => void): void {
    const detail = { layout: after.name };
    const staysActive = before.active && after.active;
    const hides = staysActive && after.hiddenSides.some(side => !before.hiddenSides.includes(side));
    const shows = staysActive && before.hiddenSides.some(side => !after.hiddenSides.includes(side));
    const fireIf = (
        holds: boolean,
        name: `on${'Will' | 'Did'}${'DrawLayout' | `${'Hide' | 'Show'}Windows`}` | `onDid${'Activate' | 'Deactivate'}`
    ): void => {
        if (holds) {
            events.fire(name, detail);
        }
    };
    fireIf(hides, 'onWillHideWindows');
    fireIf(shows, 'onWillShowWindows');
    fireIf(after.active, 'onWillDrawLayout');
    draw();
    fireIf(after.active, 'onDidDrawLayout');
    fireIf(shows, 'onDidShowWindows');
    fireIf(hides, 'onDidHideWindows');
    fireIf(before.active !== after.active, after.active ? 'onDidActivate' : 'onDidDeactivate');
}
