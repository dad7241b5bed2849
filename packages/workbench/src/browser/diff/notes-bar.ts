import { leaveRoomForBar } from '@ecb/core/lib/internals/diff-editor';
import { codicon } from '@theia/core/lib/browser';
import { MonacoDiffEditor } from '@theia/monaco/lib/browser/monaco-diff-editor';
import { DiffNote } from '../../common/diff/diff-notes';

const ICONS: Record<DiffNote['kind'], string> = {
    same: 'check',
    difference: 'info',
    warning: 'warning',
    'hidden-white-space': 'eye-closed'
};

/** The bar that shows notes above both panes of a diff editor. Without notes it takes no room. */
export class NotesBar {
    protected readonly node = create('div', { className: 'ecb-diff-notes', role: 'status', ariaLabel: 'Notes on the diff' });
    protected shown = '[]';

    constructor(
        protected readonly editor: MonacoDiffEditor,
        protected readonly showWhiteSpace: () => void
    ) {
        editor.node.prepend(this.node);
        leaveRoomForBar(editor.diffEditor, this.node);
    }

    show(notes: readonly DiffNote[]): void {
        if (JSON.stringify(notes) !== this.shown) {
            this.shown = JSON.stringify(notes);
            this.node.replaceChildren(...notes.map(note => this.render(note)));
            const { offsetWidth: width, offsetHeight: height } = this.editor.node;
            this.editor.setSize({ width, height });
        }
    }

    protected render({ kind, text }: DiffNote): HTMLElement {
        const line = create('p', {});
        line.append(
            create('span', { className: codicon(ICONS[kind]), ariaHidden: 'true' }),
            create('span', { textContent: text })
        );
        if (kind === 'hidden-white-space') {
            line.append(create('button', { textContent: 'Show Them', onclick: this.showWhiteSpace }));
        }
        return line;
    }
}

function create(tag: string, properties: Partial<HTMLElement>): HTMLElement {
    return Object.assign(document.createElement(tag), properties);
}
