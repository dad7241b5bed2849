import { EngineService, Finder, FindingPicker, itemOfFinding, plainLabel, TagLooks } from '@ecb/core/lib/browser';
import { Definition, ownerOf } from '@ecb/index/lib/model/definition';
import { Finding } from '@ecb/index/lib/model/finding';
import { inject, injectable } from '@theia/core/shared/inversify';
import type { IQuickPickItem } from '@theia/monaco-editor-core/esm/vs/platform/quickinput/common/quickInput';
import { MonacoQuickInputImplementation } from '@theia/monaco/lib/browser/monaco-quick-input-service';

type NameItem = IQuickPickItem & { name: string; definition?: Definition };

/** Asks for a name, and offers those that match what has been typed, in the order in which Find Anything would list them. */
@injectable()
export class TagPrompt {
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(Finder) protected readonly finder!: Finder;
    @inject(TagLooks) protected readonly looks!: TagLooks;
    @inject(MonacoQuickInputImplementation) protected readonly quickInput!: MonacoQuickInputImplementation;

    /**
     * Enter takes the first row. That is the typed text itself, so another name has to be chosen on purpose. With `isSearch`, the
     * text is only a part of the name that the user wants, and the first row is the best match.
     */
    ask(title: string, initial: string, { isSearch = false } = {}): Promise<string | undefined> {
        const picker = this.quickInput.createQuickPick<NameItem>({ useSeparators: true });
        Object.assign(picker, { title, placeholder: 'The start of a name, a part of it, or its initials', value: initial });
        return new Promise<string | undefined>(resolve => {
            const filling = new FindingPicker(picker, {
                find: (text, token, onInterim) => this.finder.find(text, { onePerName: true }, token, onInterim),
                show: ({ findings, notes }) => {
                    picker.title = notes.length > 0 ? `${title}. ${notes.join(' ')}` : title;
                    return this.itemsOf(findings, isSearch ? '' : picker.value.trim());
                },
                accept: item => {
                    void (item?.definition && this.finder.noteChoice(item.definition));
                    resolve(item?.name ?? picker.value.trim());
                    picker.hide();
                },
                onDidChange: this.engine.onDidChange
            });
            picker.onDidHide(() => {
                resolve(undefined);
                filling.dispose();
                picker.dispose();
            });
            picker.show();
        });
    }

    protected itemsOf(findings: Finding[], typed: string): NameItem[] {
        const items = findings.map((finding): NameItem => {
            const definition = finding.definition!;
            const name = finding.matched.scope.length > 0 ? `${ownerOf(definition)}.${definition.name}` : definition.name;
            return { ...itemOfFinding(finding, this.looks.lookOf(definition).icon), name, definition };
        });
        const asTyped = items.find(({ name }) => name === typed) ?? {
            label: plainLabel(typed),
            description: 'as typed',
            name: typed
        };
        return typed ? [asTyped, ...items.filter(item => item !== asTyped)] : items;
    }
}
