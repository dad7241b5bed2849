import { Decoration } from '@ecb/core/lib/browser';
import { ColorContribution } from '@theia/core/lib/browser/color-application-contribution';
import { isChange, VcState } from '../common/vc-protocol';

/** The description, the dark value and the light value of each colour. Each has a contrast of 4.5 on a selected row. */
const COLOURS = {
    edited: ['Edited files and tags.', '#E2C08D', '#7D4E00'],
    added: ['Added files and tags.', '#8CCB98', '#1A6B28'],
    removed: ['Removed files.', '#F29C90', '#AD0707'],
    incoming: ['Files that a newer revision changes.', '#85B9F0', '#0B57A8'],
    conflict: ['Files with a conflict, or with changes and no lock.', '#FF9494', '#B01260'],
    unknown: ['Files that version control does not know.', '#B9ACE8', '#5B43A8'],
    editedBar: ['The bar beside edited lines.', '#D7A650', '#C98A14'],
    addedBar: ['The bar beside added lines.', '#4FA862', '#3C9A4C'],
    removedBar: ['The wedge where lines were removed.', '#F14C4C', '#E51400']
};

const LOOKS: Record<VcState, [icon?: string, colour?: keyof typeof COLOURS]> = {
    conflict: ['warning', 'conflict'],
    'needs-merge': ['git-merge', 'incoming'],
    'unlocked-changes': ['unlock', 'conflict'],
    edited: ['diff-modified', 'edited'],
    added: ['diff-added', 'added'],
    removed: ['diff-removed', 'removed'],
    'needs-patch': ['arrow-down', 'incoming'],
    unknown: ['question', 'unknown'],
    ignored: ['diff-ignored'],
    'up-to-date': []
};

export function decorationOf(state: VcState): Decoration {
    const [icon, colour] = LOOKS[state];
    return { state, icon, colour: colour ? `ecb.vc.${colour}` : icon && 'ecb.tree.faintForeground', isChange: isChange(state) };
}

export const vcColours: ColorContribution = {
    registerColors(colours) {
        for (const [name, [description, dark, light]] of Object.entries(COLOURS)) {
            colours.register({ id: `ecb.vc.${name}`, description, defaults: { dark, light, hcDark: dark, hcLight: light } });
        }
    }
};
