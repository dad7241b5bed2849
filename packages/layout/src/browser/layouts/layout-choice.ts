import { errorText, plainMessage, Serial, SettingsFiles, VersionedStorage } from '@ecb/core/lib/browser';
import { StateServer } from '@ecb/core/lib/common/storage/state-protocol';
import { MessageService, PreferenceScope, PreferenceService } from '@theia/core';
import { StorageService } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import debounce from '@theia/core/shared/lodash.debounce';
import { LAYOUT_NAME } from '../../common/layout-preferences';
import {
    AUTOMATIC,
    Choice,
    CHOICE_KEY,
    CHOICE_VERSION,
    isChoice,
    startingChoice,
    STATE_KEY,
    WIDE_PAGE
} from '../../common/model/chosen-layout';
import { LayoutState } from '../../common/model/layout-state';
import { LayoutCatalog } from './layout-catalog';
import { LayoutService } from './layout-service';

/** The setting is written after this delay, so that toggling through several layouts writes it only once. */
const WRITE_DELAY_MS = 400;

/**
 * Knows which layout is chosen, by the setting or by a command. A command's choice is drawn at once and then written to the
 * user's settings. If the workspace's settings name a layout, they belong to a team and stay untouched, and the choice is kept
 * only in the folder's stored state.
 */
@injectable()
export class LayoutChoice {
    @inject(LayoutService) protected readonly layouts!: LayoutService;
    @inject(LayoutCatalog) protected readonly catalog!: LayoutCatalog;
    @inject(PreferenceService) protected readonly preferences!: PreferenceService;
    @inject(SettingsFiles) protected readonly files!: SettingsFiles;
    @inject(StorageService) protected readonly storageService!: StorageService;
    @inject(StateServer) protected readonly states!: StateServer;
    @inject(MessageService) protected readonly messages!: MessageService;

    protected storage!: VersionedStorage<Choice>;
    protected choice: Choice = { name: AUTOMATIC, setting: AUTOMATIC };
    protected beingWritten: string | undefined;
    protected readonly writes = new Serial();
    protected reported: string[] = [];
    protected readonly writeSoon = debounce(() => this.writes.run(() => this.writeSetting()), WRITE_DELAY_MS);

    get name(): string {
        return this.catalog.resolve(this.choice.name);
    }

    get previous(): string | undefined {
        return this.choice.previous && this.catalog.find(this.choice.previous)?.name;
    }

    protected get setting(): string {
        const value = this.preferences.get<unknown>(LAYOUT_NAME) ?? AUTOMATIC;
        return typeof value === 'string' ? value : JSON.stringify(value);
    }

    async start(): Promise<void> {
        await this.preferences.ready;
        this.catalog.start();
        await this.restore();
        await this.layouts.start(this.name);

        window.matchMedia(`(min-width: ${WIDE_PAGE}px)`).addEventListener('change', () => this.followWidth());
        this.preferences.onPreferencesChanged(changes => LAYOUT_NAME in changes && this.followSetting());
        // The report waits, because one save of the settings can change both the layouts and the chosen name.
        this.catalog.onDidChange(() => setTimeout(() => this.reportFaults()));
        this.files.onDidChangeSyntaxError(() => setTimeout(() => this.reportFaults()));
        this.reportFaults();
    }

    /** Chooses a layout, or `auto`, and shows all of its windows unless `state` says otherwise. */
    async choose(name: string, state: Partial<LayoutState> = {}): Promise<void> {
        if (!this.catalog.find(this.catalog.resolve(name))) {
            throw new Error(this.catalog.whyMissing(name));
        }
        if (await this.preview(name, state)) {
            this.remember({ name, previous: this.previousAfter(name) });
            void this.writeSoon();
            this.reportFaults();
        }
    }

    preview(name: string, state: Partial<LayoutState> = {}): Promise<boolean> {
        return this.layouts.change({ hiddenSides: [], maximized: undefined, ...state, name: this.catalog.resolve(name) });
    }

    /** The choice is stored at once, because stored state without a choice is taken for that of an earlier release. */
    protected async restore(): Promise<void> {
        this.storage = new VersionedStorage(this.storageService, CHOICE_KEY, CHOICE_VERSION, isChoice);
        // Reading tells the storage whether the value is of a newer version, which it must not overwrite.
        await this.storage.read();
        const keys = [CHOICE_KEY, STATE_KEY];
        const own = await Promise.all(keys.map(async key => [key, await this.storageService.getData<unknown>(key)] as const));
        const others = (): Promise<Record<string, unknown>[]> => this.states.readInAll(keys).catch(() => []);
        this.remember(await startingChoice(this.setting, Object.fromEntries(own), others));
    }

    protected previousAfter(name: string): string | undefined {
        return this.catalog.resolve(name) === this.name ? this.choice.previous : this.name;
    }

    protected followWidth(): void {
        if (this.choice.name === AUTOMATIC) {
            void this.layouts.change({ name: this.name });
        }
    }

    protected async followSetting(): Promise<void> {
        const { setting } = this;
        if (setting !== this.choice.setting && setting !== this.beingWritten) {
            this.writeSoon.cancel();
            this.remember({ name: setting, setting, previous: this.previousAfter(setting) });
            await this.preview(setting);
            this.reportFaults();
        }
    }

    protected async writeSetting(): Promise<void> {
        const { name } = this.choice;
        if (name === this.setting || this.preferences.inspect(LAYOUT_NAME)?.workspaceValue !== undefined) {
            return;
        }
        this.beingWritten = name;
        try {
            const isDefault = name === this.preferences.inspect(LAYOUT_NAME)?.defaultValue;
            await this.preferences.set(LAYOUT_NAME, isDefault ? undefined : name, PreferenceScope.User);
            this.remember({ setting: this.setting });
        } catch (error) {
            void this.messages.warn(plainMessage(`The layout is changed for this folder only. ${errorText(error)}`));
        } finally {
            this.beingWritten = undefined;
        }
    }

    protected remember(change: Partial<Choice>): void {
        this.choice = { ...this.choice, ...change };
        void this.storage.write(this.choice);
    }

    /** Reports each fault once, when it appears. After a syntax error, the faults would only be its consequences. */
    protected reportFaults(): void {
        if (this.files.syntaxError) {
            return;
        }
        const missing = this.catalog.find(this.name) ? undefined : this.catalog.whyMissing(this.name);
        const faults = this.catalog.faults.filter(fault => fault !== missing);
        const texts = missing ? [...faults, `${missing} ${this.catalog.fallback.name} is drawn in its place.`] : faults;
        const isNew = (text: string): boolean => !this.reported.some(earlier => earlier.startsWith(text));
        texts.filter(isNew).forEach(text => void this.messages.warn(plainMessage(text)));
        this.reported = texts;
    }
}
