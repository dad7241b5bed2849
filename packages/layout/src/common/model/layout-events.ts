import { LayoutState } from './layout-state';

type DrawingEvent = `on${'Will' | 'Did'}${'DrawLayout' | 'HideWindows' | 'ShowWindows'}` | 'onDidActivate' | 'onDidDeactivate';

/** The events that tell extensions of a change of state. Those in `will` fire before the drawing, and those in `did` after it. */
export function drawingEvents(before: LayoutState, after: LayoutState): { will: DrawingEvent[]; did: DrawingEvent[] } {
    const staysActive = before.active && after.active;
    const hides = staysActive && after.hiddenSides.some(side => !before.hiddenSides.includes(side));
    const shows = staysActive && before.hiddenSides.some(side => !after.hiddenSides.includes(side));
    const changes = ([hides && 'HideWindows', shows && 'ShowWindows', after.active && 'DrawLayout'] as const).filter(
        name => name !== false
    );
    const did = changes.toReversed().map((name): DrawingEvent => `onDid${name}`);
    if (before.active !== after.active) {
        did.push(after.active ? 'onDidActivate' : 'onDidDeactivate');
    }
    return { will: changes.map(name => `onWill${name}` as const), did };
}
