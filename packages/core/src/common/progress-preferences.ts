import { preferenceGroup } from './preference-schemas';

export interface ProgressConfiguration {
    'ecb.progress.minSeconds': number;
    'ecb.progress.minPercent': number;
}

export const PROGRESS_PREFERENCES = preferenceGroup('progress', {
    minSeconds: {
        type: 'number',
        minimum: 0,
        maximum: 60,
        default: 0.2,
        description: 'How long work runs before the status bar shows it, and how long an update stays, in seconds.'
    },
    minPercent: {
        type: 'number',
        minimum: 0,
        maximum: 100,
        default: 1,
        description: 'How much more of the work must be done for the next update, in percent.'
    }
});
