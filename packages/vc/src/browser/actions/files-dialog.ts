import { errorText, visibleText } from '@ecb/core/lib/browser';
import { CancellationToken, CancellationTokenSource } from '@theia/core';
import { AbstractDialog, DialogError, Message } from '@theia/core/lib/browser';

const MANY = 4;

export interface ListedFile {
    name: string;
    remark: string;
    /** The action leaves this file out unless the user ticks it. */
    isOptional?: boolean;
}

export interface FilesQuestion<F> {
    title: string;
    accept: string;
    files: readonly F[];
    /** One paragraph each. Those that do not apply are left out. */
    notes?: readonly (string | false | undefined)[];
    /** A paragraph that stands out, after the notes. */
    warning?: string | false;
    /** With one, even an empty one, a message is asked for. */
    draft?: string;
    /** The dialog stays open while this runs, and afterwards unless it gives true. It shows an error, and Cancel sets the token. */
    perform?(files: F[], message: string, token: CancellationToken): Promise<boolean>;
}

/** Shows the files that an action takes, and lets the user leave some out. */
export class FilesDialog<F extends ListedFile> extends AbstractDialog<F[]> {
    protected readonly boxes: HTMLInputElement[];
    protected readonly input = document.createElement('textarea');
    protected readonly notice = Object.assign(element('p'), { role: 'alert', hidden: true, tabIndex: -1 });
    protected readonly cancelling = new CancellationTokenSource();
    protected running: Promise<F[] | undefined> | undefined;

    constructor(protected readonly question: FilesQuestion<F>) {
        super({ title: question.title });
        this.addClass('ecb-vc-dialog');
        this.contentNode.append(...(question.notes ?? []).flatMap(note => (note ? [element('p', note)] : [])));
        if (question.warning) {
            this.contentNode.append(Object.assign(element('p', question.warning), { className: 'ecb-vc-warning' }));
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
        this.boxes = question.files.map(({ name, remark, isOptional }) => {
            const box = Object.assign(document.createElement('input'), { type: 'checkbox', checked: !isOptional });
            list.append(element('label', box, element('span', visibleText(name)), element('span', remark)));
            return box;
        });
        this.contentNode.append(
            ...(this.boxes.length >= MANY ? [this.boxForAll(list)] : []),
            ...(this.boxes.length > 0 ? [list] : []),
            this.notice
        );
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

    /** Gives the chosen files, or nothing if the user cancels. Work that is cancelled is waited for, and its error is thrown. */
    async ask(): Promise<F[] | undefined> {
        const chosen = await this.open();
        this.cancelling.cancel();
        return chosen ?? this.running;
    }

    protected override async accept(): Promise<void> {
        const files = this.value;
        if (!this.question.perform) {
            return super.accept();
        }
        if (!this.isValid(files)) {
            return;
        }
        const running = this.question.perform(files, this.message, this.cancelling.token);
        this.showRunning(running.then(isDone => (isDone ? files : undefined)));
        const outcome = await this.running!.catch((error: unknown) => errorText(error));
        if (this.isAttached) {
            this.showRunning(undefined, typeof outcome === 'string' ? outcome : '');
            if (Array.isArray(outcome)) {
                this.resolve?.(outcome);
                this.close();
            }
        }
    }

    protected showRunning(running: Promise<F[] | undefined> | undefined, failure = ''): void {
        this.running = running;
        this.input.readOnly = running !== undefined;
        this.contentNode.querySelectorAll('input').forEach(box => (box.disabled = running !== undefined));
        const textContent = running ? 'Working… Cancel stops it.' : failure;
        Object.assign(this.notice, {
            textContent,
            hidden: !textContent,
            className: running ? 'ecb-vc-working' : 'ecb-vc-failure'
        });
        // The focus would be lost on the disabled button, and on Cancel a repeated Enter would stop the work.
        (this.question.draft === undefined ? this.notice : this.input).focus();
        this.update();
    }

    protected boxForAll(list: HTMLElement): HTMLElement {
        const all = Object.assign(document.createElement('input'), { type: 'checkbox' });
        all.addEventListener('input', () => this.boxes.forEach(box => (box.checked = all.checked)));
        const showChoice = (): void => {
            all.checked = this.value.length === this.boxes.length;
            all.indeterminate = !all.checked && this.value.length > 0;
        };
        list.addEventListener('input', showChoice);
        showChoice();
        return Object.assign(element('label', all, element('span', `All ${this.boxes.length} files`)), {
            className: 'ecb-vc-all'
        });
    }

    protected override isValid(files: F[]): DialogError {
        const hasFiles = files.length > 0 || this.question.files.every(({ isOptional }) => isOptional);
        return !this.running && hasFiles && (this.question.draft === undefined || this.message.trim() !== '');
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
