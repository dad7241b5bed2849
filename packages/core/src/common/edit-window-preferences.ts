import { PreferenceSchema, PreferenceScope } from '@theia/core/lib/common/preferences';
import { choice } from './preference-schemas';

export interface EditWindowConfiguration {
    'ecb.editArea.clickDestination': 'lastUsed' | 'first';
}

export const EDIT_WINDOW_PREFERENCES: PreferenceSchema = {
    scope: PreferenceScope.Workspace,
    properties: {
        'ecb.editArea.clickDestination': choice(
            'Where a click on a file or tag opens it. A click with Ctrl opens it in the edit window after that one.',
            { lastUsed: 'The edit window that last had the focus.', first: 'The edit window at the top left.' }
        )
    }
};
