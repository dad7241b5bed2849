import { Disposable, MessageService, PreferenceSchemaService, PreferenceService } from '@theia/core';
import { PreferenceValidationService } from '@theia/core/lib/browser';
import { JSONValue } from '@theia/core/shared/@lumino/coreutils';
import { inject, injectable } from '@theia/core/shared/inversify';
import { WorkspaceTrustService } from '@theia/workspace/lib/browser';
import { plainMessage } from '../common/plain-message';

/** Reads preferences whose types `T` lists. A value that its schema forbids gives way to an allowed one, and the user is told. */
@injectable()
export class Settings<T> {
    @inject(PreferenceService) protected readonly preferences!: PreferenceService;
    @inject(PreferenceValidationService) protected readonly validation!: PreferenceValidationService;
    @inject(WorkspaceTrustService) protected readonly trust!: WorkspaceTrustService;
    @inject(PreferenceSchemaService) protected readonly schemas!: PreferenceSchemaService;
    @inject(MessageService) protected readonly messages!: MessageService;

    protected readonly reported = new Set<string>();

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

    /** For all settings `ecb.GROUP.*`, in any language. Their values may have stayed the same. */
    onDidChangeGroups(groups: readonly string[], listener: () => unknown): Disposable {
        return this.preferences.onPreferencesChanged(changes => {
            if (Object.keys(changes).some(name => groups.some(group => name.includes(`ecb.${group}.`)))) {
                listener();
            }
        });
    }

    protected validate<K extends keyof T & string>(name: K, value: JSONValue | undefined): T[K] {
        // Theia's `validateByName` knows only the settings that a folder can have, and passes any value of the others.
        const schema = this.schemas.getSchemaProperty(name);
        const given = value ?? schema?.default ?? null;
        const { minimum = -Infinity, maximum = Infinity } = schema ?? {};
        const typed = this.validation.validateBySchema(name, given, schema);
        const valid = typeof typed === 'number' ? Math.min(maximum, Math.max(minimum, typed)) : typed;
        if (valid !== given) {
            this.reportOnce(`The setting ${name} cannot be ${JSON.stringify(given)}, so ${JSON.stringify(valid)} is used.`);
        }
        return valid as T[K];
    }

    /** Warns of a value that cannot be used, which is read again and again. */
    reportOnce(text: string): void {
        if (!this.reported.has(text)) {
            this.reported.add(text);
            void this.messages.warn(plainMessage(text));
        }
    }
}
