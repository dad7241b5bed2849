import { choice, preferenceGroup } from './preference-schemas';

export interface EditWindowConfiguration {
    'ecb.editArea.clickDestination': 'lastUsed' | 'first';
}

export const EDIT_WINDOW_PREFERENCES = preferenceGroup('editArea', {
    clickDestination: choice(
        'Where a click on a file or tag opens it. A click with Ctrl opens it in the edit window after that one.',
        { lastUsed: 'The edit window that last had the focus.', first: 'The edit window at the top left.' }
    )
});
