import { URI } from '@theia/core';
import { JsonSchemaDataStore } from '@theia/core/lib/browser/json-schema-store';
import { IJSONSchema } from '@theia/core/lib/common/json-schema';
import { inject, injectable, interfaces } from '@theia/core/shared/inversify';
import { PreferencesContribution } from '@theia/preferences/lib/browser/preferences-contribution';
import { PreferencesWidget } from '@theia/preferences/lib/browser/views/preference-widget';

export const SettingsScope = Symbol('SettingsScope');

/** All that the commands use of the settings page. It builds the page at the first call. */
export function settingsScope({ container }: interfaces.Context): Pick<PreferencesWidget, 'currentScope' | 'setScope'> {
    return {
        get currentScope() {
            return container.get(PreferencesWidget).currentScope;
        },
        setScope: scope => container.get(PreferencesWidget).setScope(scope)
    };
}

/** Theia builds the whole settings page at start-up, and again for each language that is registered. */
@injectable()
export class OnDemandSettings extends PreferencesContribution {
    @inject(SettingsScope) declare protected readonly scopeTracker: PreferencesWidget;
}

/** The settings' schemas are megabytes of JSON, which only a plugin for JSON files ever reads. */
@injectable()
export class OnDemandSchemas extends JsonSchemaDataStore {
    protected readonly unwritten = new Map<string, IJSONSchema | string>();

    override getSchema(uri: URI): string | undefined {
        const schema = this.unwritten.get(uri.toString());
        if (schema !== undefined && this.hasSchema(uri)) {
            this._schemas.set(uri.toString(), typeof schema === 'string' ? schema : JSON.stringify(schema));
        }
        this.unwritten.delete(uri.toString());
        return super.getSchema(uri);
    }

    override setSchema(uri: URI, schema: IJSONSchema | string): void {
        this.unwritten.set(uri.toString(), schema);
        super.setSchema(uri, '');
    }
}
