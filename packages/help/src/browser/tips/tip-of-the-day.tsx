import {
    EcbCommand,
    EcbCommandContribution,
    keyLabelsOf,
    plainMessage,
    Settings,
    StartPageSection,
    VersionedStorage
} from '@ecb/core/lib/browser';
import { isObject, MessageService } from '@theia/core';
import {
    ApplicationShell,
    codicon,
    FrontendApplicationContribution,
    KeybindingRegistry,
    LocalStorageService
} from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import * as React from '@theia/core/shared/react';
import { HelpConfiguration } from '../../common/help-preferences';
import { Tip, TIPS } from '../../common/tips';
import { ManualCommands } from '../manual/manual-commands';
import { HELP_GROUP } from '../menus';

const SHOWN_FOR_MS = 20_000;

interface Bookmark {
    index: number;
    /** The day on which that tip was shown. */
    day: string;
}

function isBookmark(value: unknown): value is Bookmark {
    return isObject(value) && Number.isInteger(value.index) && typeof value.day === 'string';
}

/** Shows one tip a day, in the order of `TIPS`. A tip takes no focus and waits for no answer. */
@injectable()
export class TipOfTheDay implements EcbCommandContribution, FrontendApplicationContribution, StartPageSection {
    @inject(LocalStorageService) protected readonly localStorage!: LocalStorageService;
    @inject(Settings) protected readonly settings!: Settings<HelpConfiguration>;
    @inject(MessageService) protected readonly messages!: MessageService;
    @inject(KeybindingRegistry) protected readonly keybindings!: KeybindingRegistry;
    @inject(ApplicationShell) protected readonly shell!: ApplicationShell;
    @inject(ManualCommands) protected readonly manual!: ManualCommands;

    protected storage!: VersionedStorage<Bookmark>;
    protected index = 0;
    protected isNewToday = false;

    protected get tip(): Tip {
        return TIPS.at(this.index % TIPS.length)!;
    }

    async onStart(): Promise<void> {
        this.storage = new VersionedStorage(this.localStorage, 'ecb.tips', 1, isBookmark);
        const stored = await this.storage.read();
        this.isNewToday = stored !== undefined && stored.day !== new Date().toDateString();
        this.index = stored?.index ?? 0;
        this.advance(this.isNewToday ? 1 : 0);
    }

    onDidInitializeLayout(): void {
        if (this.isNewToday && !this.shell.mainPanel.isEmpty && this.settings.get('ecb.help.tips')) {
            void this.notify();
        }
    }

    commands(): EcbCommand[] {
        return [
            {
                id: 'ecb.help.tip',
                label: 'Tip of the Day',
                menu: HELP_GROUP,
                worksWhileInactive: true,
                execute: () => void this.notify()
            }
        ];
    }

    readonly Component = (): React.ReactNode => {
        const [, redraw] = React.useReducer((count: number) => count + 1, 0);
        React.useEffect(() => {
            const listener = this.settings.onDidChange(['ecb.help.tips'], redraw);
            return () => listener.dispose();
        }, []);
        const next = (): void => {
            this.advance(1);
            redraw();
        };
        return (
            this.settings.get('ecb.help.tips') && (
                <aside className="ecb-tip" aria-label="Tip of the day">
                    <span className={codicon('lightbulb')} aria-hidden />
                    <div>
                        <p>{this.text()}</p>
                        <button onClick={() => void this.manual.open(this.tip.link)}>Read more</button>
                        <button onClick={next}>Next tip</button>
                    </div>
                </aside>
            )
        );
    };

    protected async notify(): Promise<void> {
        const { link } = this.tip;
        const actions: Record<string, () => unknown> = {
            'Read More': () => this.manual.open(link),
            'Next Tip': () => {
                this.advance(1);
                return this.notify();
            },
            ...(this.settings.get('ecb.help.tips') && { 'No More Tips': () => this.settings.set('ecb.help.tips', false) })
        };
        const chosen = await this.messages.info(
            plainMessage(`Tip: ${this.text()}`),
            { timeout: SHOWN_FOR_MS },
            ...Object.keys(actions)
        );
        await (chosen && actions[chosen]());
    }

    protected text(): string {
        const { text, command } = this.tip;
        const keys = command ? keyLabelsOf(this.keybindings, command) : [];
        return keys.length > 0 ? `${text} Press ${keys.join(' ')}.` : text;
    }

    protected advance(steps: number): void {
        this.index += steps;
        void this.storage.write({ index: this.index, day: new Date().toDateString() });
    }
}
