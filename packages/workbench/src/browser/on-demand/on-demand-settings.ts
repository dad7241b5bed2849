import { URI } from '@theia/core';
import { JsonSchemaDataStore } from '@theia/core/lib/browser/json-schema-store';
import { IJSONSchema } from '@theia/core/lib/common/json-schema';
import { inject, injectable, interfaces } from '@theia/core/shared/inversify';
import { PreferencesContribution } from '@theia/preferences/lib/browser/preferences-contribution';
import { PreferencesWidget } from '@theia/preferences/lib/browser/views/preference-widget';

export const SettingsScope = Symbol('SettingsScope');

/**
 * Stands in for the settings page, with the two members that Theia's commands use. The page is built when one of them is used.
 */
export function settingsScope({ container }: interfaces.Context): Pick<PreferencesWidget, 'currentScope' | 'setScope'> {
    return {
        get currentScope() {
            return container.get(PreferencesWidget).currentScope;
        },
        setScope: scope => container.get(PreferencesWidget).setScope(scope)
    };
}

/** Defers building the settings page. Theia would build all of it at start-up, and again for each language that is registered. */
@injectable()
export class OnDemandSettings extends PreferencesContribution {
    @inject(SettingsScope) declare protected readonly scopeTracker: PreferencesWidget;
}

/** Turns a schema into text only when it is read. The settings' schemas are megabytes, and only a plugin for JSON reads them. */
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
