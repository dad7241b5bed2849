import { errorText, plainMessage } from '@ecb/core/lib/browser';
import { ContributionProvider, MessageService, PreferenceScope, PreferenceService } from '@theia/core';
import { inject, injectable, named } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { migratedText } from '../common/migrated-text';
import { Migration, migrationsOf, RenamedSetting } from '../common/renamed-settings';
import { GivenSettings } from './given-settings';

const UPDATE = 'Update the File';

/**
 * Moves settings to their new names. The user's own are moved at once. A workspace's are moved only if the user agrees, because
 * that file belongs to the source tree.
 */
@injectable()
export class SettingsMigrator {
    @inject(GivenSettings) protected readonly given!: GivenSettings;
    @inject(PreferenceService) protected readonly preferences!: PreferenceService;
    @inject(FileService) protected readonly files!: FileService;
    @inject(MessageService) protected readonly messages!: MessageService;
    @inject(ContributionProvider) @named(RenamedSetting) protected readonly renames!: ContributionProvider<RenamedSetting>;

    /** A sentence for each setting that has been moved since the page was loaded. */
    readonly done = new Set<string>();

    /** The migrations that were tried or offered. None is repeated until the user runs "Check Settings". */
    protected readonly seen = new Set<string>();

    isRenamed(name: string): boolean {
        return this.renames.getContributions().some(({ from }) => from === name);
    }

    pendingIn(scope: PreferenceScope): Migration[] {
        return migrationsOf(this.given.in(scope), this.renames.getContributions());
    }

    forgetOffers(): void {
        this.seen.clear();
    }

    async migrate(): Promise<void> {
        const [ofUser, ofWorkspace] = [PreferenceScope.User, PreferenceScope.Workspace].map(scope =>
            this.pendingIn(scope).filter(migration => {
                const key = JSON.stringify([scope, migration.from, migration.value]);
                return !this.seen.has(key) && this.seen.add(key);
            })
        );
        if (ofWorkspace.length > 0) {
            void this.offer(ofWorkspace);
        }
        if (ofUser.length > 0) {
            await this.apply(ofUser, PreferenceScope.User);
        }
    }

    protected async offer(migrations: Migration[]): Promise<void> {
        const text = `The workspace's settings have old names, which have no effect. ${migrations.map(describe).join(' ')}`;
        if ((await this.messages.warn(plainMessage(text), UPDATE)) === UPDATE) {
            await this.apply(this.pendingIn(PreferenceScope.Workspace), PreferenceScope.Workspace);
        }
    }

    protected async apply(migrations: Migration[], scope: PreferenceScope): Promise<void> {
        try {
            for (const { from, to, value, isSuperseded } of await this.renameInFile(migrations, scope)) {
                // The new name is written first, so that a failure loses nothing.
                await (isSuperseded || this.preferences.set(to, value, scope));
                await this.preferences.set(from, undefined, scope);
            }
            const sentences = migrations.map(describe);
            sentences.forEach(sentence => this.done.add(sentence));
            void this.messages.info(plainMessage(`The settings have been updated. ${sentences.join(' ')}`));
        } catch (error) {
            void this.messages.error(plainMessage(`The settings have old names, and cannot be updated: ${errorText(error)}`));
        }
    }

    /**
     * Renames settings by editing the file's text, because Theia drops the comments around a name that it removes. Returns the
     * migrations that cannot be made in this way.
     */
    protected async renameInFile(migrations: Migration[], scope: PreferenceScope): Promise<Migration[]> {
        const uri = this.preferences.getConfigUri(scope);
        const file = uri && (await this.files.read(uri).catch(() => undefined));
        if (!file) {
            return migrations;
        }
        let text = file.value;
        const left = migrations.filter(migration => {
            const migrated = migratedText(text, migration);
            text = migrated ?? text;
            return migrated === undefined;
        });
        if (text !== file.value) {
            await this.files.write(file.resource, text, { encoding: file.encoding, etag: file.etag, mtime: file.mtime });
        }
        return left;
    }
}

function describe({ from, to, value, isSuperseded }: Migration): string {
    return `${from} is now ${to}${isSuperseded ? `, whose value stays in place of ${JSON.stringify(value)}` : ''}.`;
}
