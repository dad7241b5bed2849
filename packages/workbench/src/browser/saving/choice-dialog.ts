import { AbstractDialog, Message } from '@theia/core/lib/browser';

/** Asks a question that has several answers beside Cancel. The last answer is the one that Enter gives. */
export class ChoiceDialog<T extends string> extends AbstractDialog<T> {
    protected chosen: T;
    protected readonly otherButtons = new Map<T, HTMLButtonElement>();

    constructor(title: string, text: string, answers: readonly T[]) {
        super({ title, maxWidth: 520 });
        this.chosen = answers[answers.length - 1];
        this.contentNode.appendChild(document.createElement('div')).textContent = text;
        this.appendCloseButton();
        answers.slice(0, -1).forEach(answer => this.otherButtons.set(answer, this.appendButton(answer, false)));
        this.appendAcceptButton(this.chosen);
    }

    get value(): T {
        return this.chosen;
    }

    protected override onAfterAttach(message: Message): void {
        super.onAfterAttach(message);
        this.otherButtons.forEach((button, answer) => {
            const choose = (): void => {
                this.chosen = answer;
                void this.accept();
            };
            this.addAction(button, choose, 'click');
        });
    }
}
