import { Disposable, PreferenceService } from '@theia/core';
import { PreferenceValidationService } from '@theia/core/lib/browser';
import { JSONValue } from '@theia/core/shared/@lumino/coreutils';
import { inject, injectable } from '@theia/core/shared/inversify';
import { WorkspaceTrustService } from '@theia/workspace/lib/browser';

/** Reads preferences whose types `T` lists. A value that its schema forbids gives way to an allowed one. */
@injectable()
export class Settings<T> {
    @inject(PreferenceService) protected readonly preferences!: PreferenceService;
    @inject(PreferenceValidationService) protected readonly validation!: PreferenceValidationService;
    @inject(WorkspaceTrustService) protected readonly trust!: WorkspaceTrustService;

    get<K extends keyof T & string>(name: K, languageId?: string): T[K] {
        const fullName = languageId
            ? this.preferences.overridePreferenceName({ preferenceName: name, overrideIdentifier: languageId })
            : name;
        return this.validate(name, this.preferences.get<JSONValue>(fullName));
    }

    /** For a setting that starts a program: the workspace's own value counts only once the workspace is trusted. */
    async getTrusted<K extends keyof T & string>(name: K): Promise<T[K]> {
        const { defaultValue, globalValue } = this.preferences.inspect<JSONValue>(name) ?? {};
        return (await this.trust.getWorkspaceTrust()) ? this.get(name) : this.validate(name, globalValue ?? defaultValue);
    }

    set<K extends keyof T & string>(name: K, value: T[K]): Promise<void> {
        return this.preferences.updateValue(name, value);
    }

    /** Theia also announces values that have stayed the same, as it does once more after start-up. */
    onDidChange(names: (keyof T & string)[], listener: () => unknown): Disposable {
        const read = (): string => JSON.stringify(names.map(name => this.preferences.get<JSONValue>(name)));
        let known = read();
        return this.preferences.onPreferencesChanged(() => {
            if (read() !== known) {
                known = read();
                listener();
            }
        });
    }

    protected validate<K extends keyof T & string>(name: K, value: JSONValue | undefined): T[K] {
        return this.validation.validateByName(name, value ?? null) as T[K];
    }
}
