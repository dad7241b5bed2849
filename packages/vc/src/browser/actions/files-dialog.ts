import { visibleText } from '@ecb/core/lib/browser';
import { AbstractDialog, DialogError, Message } from '@theia/core/lib/browser';

const MANY = 4;

export interface ListedFile {
    name: string;
    remark: string;
}

export interface FilesQuestion<F> {
    title: string;
    accept: string;
    files: readonly F[];
    warning?: string;
    /** With one, even an empty one, a message is asked for. */
    draft?: string;
}

/** Shows the files that an action takes, and lets the user leave some out. */
export class FilesDialog<F extends ListedFile> extends AbstractDialog<F[]> {
    protected readonly boxes: HTMLInputElement[];
    protected readonly input = document.createElement('textarea');

    constructor(protected readonly question: FilesQuestion<F>) {
        super({ title: question.title });
        this.addClass('ecb-vc-dialog');
        if (question.warning) {
            this.contentNode.append(element('p', question.warning));
        }
        if (question.draft !== undefined) {
            const placeholder = 'Message. Ctrl+Enter commits.';
            Object.assign(this.input, {
                className: 'theia-input',
                rows: 5,
                value: question.draft,
                placeholder,
                ariaLabel: 'Message'
            });
            this.contentNode.append(this.input);
        }
        const list = Object.assign(element('div'), { className: 'ecb-vc-files' });
        this.boxes = question.files.map(({ name, remark }) => {
            const box = Object.assign(document.createElement('input'), { type: 'checkbox', checked: true });
            list.append(element('label', box, element('span', visibleText(name)), element('span', remark)));
            return box;
        });
        this.contentNode.append(...(this.boxes.length >= MANY ? [this.boxForAll(list)] : []), list);
        this.contentNode.addEventListener('input', () => this.update());
        this.appendCloseButton();
        this.appendAcceptButton(question.accept);
    }

    get value(): F[] {
        return this.question.files.filter((_, index) => this.boxes[index].checked);
    }

    get message(): string {
        return this.input.value;
    }

    protected boxForAll(list: HTMLElement): HTMLElement {
        const all = Object.assign(document.createElement('input'), { type: 'checkbox', checked: true });
        all.addEventListener('input', () => this.boxes.forEach(box => (box.checked = all.checked)));
        list.addEventListener('input', () => {
            all.checked = this.value.length === this.boxes.length;
            all.indeterminate = !all.checked && this.value.length > 0;
        });
        return Object.assign(element('label', all, element('span', `All ${this.boxes.length} files`)), {
            className: 'ecb-vc-all'
        });
    }

    protected override isValid(files: F[]): DialogError {
        return files.length > 0 && (this.question.draft === undefined || this.message.trim() !== '');
    }

    protected override onActivateRequest(message: Message): void {
        super.onActivateRequest(message);
        // Enter alone must not drop anything.
        (this.question.draft === undefined ? this.closeButton : this.input)?.focus();
    }

    protected override handleEnter(event: KeyboardEvent): boolean | void {
        if (event.target === this.closeButton) {
            return this.close();
        }
        return super.handleEnter(event);
    }

    protected override onAfterAttach(message: Message): void {
        super.onAfterAttach(message);
        this.addEventListener(this.input, 'keydown', event => {
            if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) {
                event.preventDefault();
                void this.accept();
            }
        });
    }
}

function element(name: string, ...children: (Node | string)[]): HTMLElement {
    const node = document.createElement(name);
    node.append(...children);
    return node;
}
