import { ECB_GROUPS, EcbCommand, EcbCommandContribution, plainLabel } from '@ecb/core/lib/browser';
import { counted } from '@ecb/index/lib/support/wording';
import { Emitter, Event, MenuPath, QuickInputService } from '@theia/core';
import { BaseWidget, codicon, KeybindingContribution, KeybindingRegistry, Widget, WidgetManager } from '@theia/core/lib/browser';
import { ContextKeyService } from '@theia/core/lib/browser/context-key-service';
import { TabBarToolbarContribution, TabBarToolbarRegistry } from '@theia/core/lib/browser/shell/tab-bar-toolbar';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import { RESULTS, ResultSets } from './result-sets';

export const RESULTS_SUBMENU = [...ECB_GROUPS.reading, 'results'];
const NEXT = 'ecb.results.next';
const PREVIOUS = 'ecb.results.previous';
const RECALL = 'ecb.results.recall';
const CANCEL = 'ecb.results.cancel';
const IS_VISIBLE = 'ecbResultsVisible';

@injectable()
export class ResultsCommands implements EcbCommandContribution, KeybindingContribution, TabBarToolbarContribution {
    @inject(ResultSets) protected readonly sets!: ResultSets;
    @inject(WidgetManager) protected readonly widgets!: WidgetManager;
    @inject(ContextKeyService) protected readonly contextKeys!: ContextKeyService;
    @inject(QuickInputService) protected readonly quickInput!: QuickInputService;

    readonly submenus: [MenuPath, string][] = [[RESULTS_SUBMENU, 'Results']];

    @postConstruct()
    protected init(): void {
        const isVisible = this.contextKeys.createKey<boolean>(IS_VISIBLE, false);
        this.widgets.onDidCreateWidget(({ widget, factoryId }) => {
            if (factoryId === RESULTS && widget instanceof BaseWidget) {
                widget.onDidChangeVisibility(visible => isVisible.set(visible));
                widget.onDidDispose(() => this.sets.cancel());
            }
        });
    }

    commands(): EcbCommand[] {
        const menu = RESULTS_SUBMENU;
        const isEnabled = (): boolean => Boolean(this.sets.shown?.arrangement.count);
        return [
            { id: NEXT, label: 'Next Result', keys: 'j n', menu, isEnabled, execute: () => this.sets.step(1) },
            { id: PREVIOUS, label: 'Previous Result', keys: 'j p', menu, isEnabled, execute: () => this.sets.step(-1) },
            {
                id: RECALL,
                label: 'Recall Results...',
                keys: 'j l',
                menu,
                isEnabled: () => this.sets.all.length > 0,
                execute: () => this.recall()
            },
            {
                id: CANCEL,
                label: 'Cancel Search',
                keys: 'j k',
                menu,
                isEnabled: () => Boolean(this.sets.all[0]?.isRunning),
                execute: () => this.sets.cancel()
            }
        ];
    }

    registerKeybindings(keybindings: KeybindingRegistry): void {
        const when = `${IS_VISIBLE} && !referenceSearchVisible`;
        keybindings.registerKeybindings(
            { command: NEXT, keybinding: 'f4', when },
            { command: PREVIOUS, keybinding: 'shift+f4', when }
        );
    }

    registerToolbarItems(toolbar: TabBarToolbarRegistry): void {
        const icons = { [PREVIOUS]: 'arrow-up', [NEXT]: 'arrow-down', [RECALL]: 'history', [CANCEL]: 'debug-stop' };
        this.commands().forEach(command => {
            const { id, label } = command;
            toolbar.registerItem({
                id,
                command: id,
                icon: codicon(icons[id as keyof typeof icons]),
                tooltip: label,
                priority: Object.keys(icons).indexOf(id),
                isVisible: (widget: Widget) => widget?.id === RESULTS && (id !== CANCEL || Boolean(this.sets.all[0]?.isRunning)),
                onDidChange: this.onDidChangeEnabled(command)
            });
        });
    }

    /**
     * An event that fires only when the command becomes enabled or disabled. A search has many events, and Theia draws the whole
     * tab bar again for each.
     */
    protected onDidChangeEnabled(command: EcbCommand): Event<void> {
        const emitter = new Emitter<void>();
        let wasEnabled = command.isEnabled?.();
        this.sets.onDidChange(() => {
            if (wasEnabled !== command.isEnabled?.()) {
                wasEnabled = !wasEnabled;
                emitter.fire();
            }
        });
        return emitter.event;
    }

    protected async recall(): Promise<void> {
        const items = this.sets.all.map(set => ({
            label: plainLabel(set.title),
            description: `${counted(set.count, 'result')} at ${set.time.toLocaleTimeString()}`,
            set
        }));
        const chosen = await this.quickInput.showQuickPick(items, { placeholder: 'The results to show again' });
        await (chosen && this.sets.recall(chosen.set));
    }
}
