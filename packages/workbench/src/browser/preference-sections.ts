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

/** Theia would spell it "Ecb" in the titles of settings. */
@injectable()
export class PreferenceLabels extends PreferenceTreeLabelProvider {
    override formatString(segment: string): string {
        return segment === 'ecb' ? 'ECB' : super.formatString(segment);
    }
}
