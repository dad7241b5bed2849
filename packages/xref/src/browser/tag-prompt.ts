import { EngineService, errorText, plainLabel } from '@ecb/core/lib/browser';
import { Definition } from '@ecb/index/lib/model/definition';
import { CancellationToken, CancellationTokenSource, QuickInputService, QuickPick, QuickPickItem } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { DefinitionJumps } from './definition-jumps';

const PAGE = 100;

type NameItem = QuickPickItem & { name: string; isTyped?: true };

/** Asks for a name, and completes it from the index as it is typed. */
@injectable()
export class TagPrompt {
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(DefinitionJumps) protected readonly jumps!: DefinitionJumps;
    @inject(QuickInputService) protected readonly quickInput!: QuickInputService;

    /**
     * Enter takes the first row. That is the typed text itself, so another name has to be chosen on purpose. With `isSearch`, the
     * text is only a part of the name that the user wants, and the first row is the best match.
     */
    ask(title: string, initial: string, { isSearch = false } = {}): Promise<string | undefined> {
        const picker = this.quickInput.createQuickPick<NameItem>();
        let asking = new CancellationTokenSource();
        let listed: Promise<void>;
        const list = async (): Promise<void> => {
            asking.cancel();
            const { token } = (asking = new CancellationTokenSource());
            picker.title = [title, this.engine.caveat].filter(Boolean).join('. ');
            await this.fill(picker, isSearch, token).catch((error: unknown) => (picker.title = `${title}: ${errorText(error)}`));
        };
        Object.assign(picker, { title, placeholder: 'The start of a name, or a part of it', value: initial });
        picker.onDidChangeValue(() => (listed = list()));
        const following = this.engine.onDidChange(() => picker.items.every(item => 'isTyped' in item) && (listed = list()));
        listed = list();
        picker.show();
        return new Promise<string | undefined>(resolve => {
            picker.onDidHide(() => resolve(undefined));
            // The user may press Enter before the names for the last typed letter have arrived.
            picker.onDidAccept(() => void listed.then(() => resolve(picker.activeItems[0]?.name ?? picker.value.trim())));
        }).finally(() => {
            asking.cancel();
            following.dispose();
            picker.hide();
            picker.dispose();
        });
    }

    /** Lists the names that start with the text at once, and adds those that only contain it later. */
    protected async fill(picker: QuickPick<NameItem>, isSearch: boolean, token: CancellationToken): Promise<void> {
        const typed = picker.value.trim();
        const starting = await this.engine.ask('namesLike', [typed, PAGE], token);
        if (!starting) {
            return;
        }
        const items = starting
            .map(sample => this.itemOf(sample))
            .sort((left, right) => Number(right.name === typed) - Number(left.name === typed));
        if (!isSearch && typed && items[0]?.name !== typed) {
            items.unshift({ label: plainLabel(typed), description: 'as typed', alwaysShow: true, name: typed, isTyped: true });
        }
        // Otherwise Theia would look for the old choice among the new items, and end up choosing none.
        picker.activeItems = [];
        picker.items = items;
        const isFull = items.length >= PAGE || typed.length < 2;
        const added = Promise.resolve(isFull ? [] : this.engine.ask('namesHolding', [typed, PAGE - items.length], token)).then(
            holding => {
                if (holding?.length) {
                    picker.items = [...items, ...holding.map(sample => this.itemOf(sample))];
                }
            }
        );
        // Enter waits for the later names only if there is no name to take yet.
        await (items.length > 0 ? void added.catch(console.error) : added);
    }

    protected itemOf(sample: Definition): NameItem {
        const { name, specifier, kind } = sample;
        const { iconClasses } = this.jumps.itemOf(sample);
        return { iconClasses, label: plainLabel(name), description: specifier ?? kind, alwaysShow: true, name };
    }
}
