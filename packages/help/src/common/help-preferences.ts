import { flag, preferenceGroup } from '@ecb/core/lib/common/preference-schemas';

export interface HelpConfiguration {
    'ecb.help.tips': boolean;
    'ecb.help.logEvents': boolean;
}

export const HELP_PREFERENCES = preferenceGroup('help', {
    tips: flag(true, 'Show a tip of the day: on the start page, or else once as a notification.'),
    logEvents: flag(
        false,
        'Log each drawing and synchronization to the output channel "ECB", and add the last ones to a problem report.'
    )
});
