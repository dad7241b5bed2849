import { injectable } from '@theia/core/shared/inversify';
import { PreferenceLayout, PreferenceLayoutProvider } from '@theia/preferences/lib/browser/util/preference-layout';
import { PreferenceTreeLabelProvider } from '@theia/preferences/lib/browser/util/preference-tree-label-provider';

/** Gives ECB's settings the first section of the settings page. Theia would list them last, as an extension's. */
@injectable()
export class PreferenceSections extends PreferenceLayoutProvider {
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
