import { errorText, plainLabel } from '@ecb/core/lib/browser';
import { CancellationTokenSource, QuickInputService, QuickPickItem } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { DefinitionJumps } from './definition-jumps';
import { IndexService } from './index-service';

const PAGE = 100;

/** Asks for a name, and completes it from the index as it is typed. */
@injectable()
export class TagPrompt {
    @inject(IndexService) protected readonly index!: IndexService;
    @inject(DefinitionJumps) protected readonly jumps!: DefinitionJumps;
    @inject(QuickInputService) protected readonly quickInput!: QuickInputService;

    ask(title: string, initial: string): Promise<string | undefined> {
        const picker = this.quickInput.createQuickPick<QuickPickItem & { name: string }>();
        let asking = new CancellationTokenSource();
        let listed: Promise<void>;
        const list = async (): Promise<void> => {
            asking.cancel();
            const { token } = (asking = new CancellationTokenSource());
            const typed = picker.value.trim();
            const samples = await this.index.ask('namesLike', [typed, PAGE], token).catch((error: unknown) => errorText(error));
            if (!token.isCancellationRequested) {
                const exactFirst =
                    typeof samples === 'object'
                        ? samples.toSorted((left, right) => Number(right.name === typed) - Number(left.name === typed))
                        : [];
                // Theia would look for the old choice among the new items, and so choose none.
                picker.activeItems = [];
                picker.items = exactFirst.map(sample => ({
                    ...this.jumps.itemOf(sample),
                    label: plainLabel(sample.name),
                    description: sample.specifier ?? sample.kind,
                    alwaysShow: true,
                    name: sample.name
                }));
                picker.title = [title, typeof samples === 'string' ? samples : this.index.caveat].filter(Boolean).join('. ');
            }
        };
        Object.assign(picker, { title, placeholder: 'The start of a name, or a part of it', value: initial });
        picker.onDidChangeValue(() => (listed = list()));
        const following = this.index.onDidChange(() => picker.items.length === 0 && (listed = list()));
        listed = list();
        picker.show();
        return new Promise<string | undefined>(resolve => {
            picker.onDidHide(() => resolve(undefined));
            // Enter may come before the names for the last letter do.
            picker.onDidAccept(() => void listed.then(() => resolve(picker.activeItems[0]?.name ?? picker.value.trim())));
        }).finally(() => {
            asking.cancel();
            following.dispose();
            picker.hide();
            picker.dispose();
        });
    }
}
