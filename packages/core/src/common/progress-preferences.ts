import { preferenceGroup, quantity } from './preference-schemas';

export interface ProgressConfiguration {
    'ecb.progress.minSeconds': number;
    'ecb.progress.minPercent': number;
}

export const PROGRESS_PREFERENCES = preferenceGroup('progress', {
    minSeconds: quantity(
        0.2,
        [0, 60],
        'How long work runs before the status bar shows it, and how long an update stays, in seconds.'
    ),
    minPercent: quantity(1, [0, 100], 'How much more of the work must be done for the next update, in percent.')
});
