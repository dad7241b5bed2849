import { injectable } from '@theia/core/shared/inversify';
import { PreferenceLayout, PreferenceLayoutProvider } from '@theia/preferences/lib/browser/util/preference-layout';
import { PreferenceTreeLabelProvider } from '@theia/preferences/lib/browser/util/preference-tree-label-provider';
import { MOST_IMPORTANT } from '../common/most-important';

/**
 * Starts the settings page with what a reader of code most often changes, and goes on with ECB's other settings. Theia would
 * start with settings for writing code, and list ECB's last, as an extension's.
 */
@injectable()
export class PreferenceSections extends PreferenceLayoutProvider {
    override getCommonlyUsedLayout(): PreferenceLayout {
        return { ...super.getCommonlyUsedLayout(), settings: [...MOST_IMPORTANT.keys()] };
    }

    override getLayout(): PreferenceLayout[] {
        return [{ id: 'ecb', label: 'ECB' }, ...super.getLayout()];
    }
}

const LABELS = new Map([
    ['ecb', 'ECB'],
    ['html', 'HTML'],
    ['vc', 'Version Control'],
    ['fallback', 'Other Languages']
]);

/** Gives proper labels to some parts of the settings' names, which Theia would show as "Ecb" or "Vc". */
@injectable()
export class PreferenceLabels extends PreferenceTreeLabelProvider {
    override formatString(segment: string): string {
        return LABELS.get(segment) ?? super.formatString(segment);
    }
}
