import { PreferenceSchema, PreferenceScope } from '@theia/core/lib/common/preferences';

export interface EditWindowConfiguration {
    'ecb.editArea.clickDestination': 'lastUsed' | 'first';
}

export const EDIT_WINDOW_PREFERENCES: PreferenceSchema = {
    scope: PreferenceScope.Workspace,
    properties: {
        'ecb.editArea.clickDestination': {
            type: 'string',
            enum: ['lastUsed', 'first'],
            enumDescriptions: ['The edit window that last had the focus.', 'The edit window at the top left.'],
            default: 'lastUsed',
            description: 'Where a click on a file or tag opens it. A click with Ctrl opens it in the edit window after that one.'
        }
    }
};
