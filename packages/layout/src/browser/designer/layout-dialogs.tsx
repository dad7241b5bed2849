import { DialogError, DialogMode } from '@theia/core/lib/browser';
import { ReactDialog } from '@theia/core/lib/browser/dialogs/react-dialog';
import * as React from '@theia/core/shared/react';
import { captionOf } from '../../common/model/layout-titles';
import { CanvasProps, LayoutCanvas } from './layout-canvas';
import { Draft, EditorProps, LayoutEditor } from './layout-editor';

export class LayoutEditorDialog extends ReactDialog<Draft> {
    protected draft: Draft;

    /** `check` and `save` return what is wrong, if anything is. The dialog then stays open with the user's work. */
    constructor(
        title: string,
        protected readonly editorProps: Omit<EditorProps, 'onChange'>,
        protected readonly check: (draft: Draft) => string | undefined,
        protected readonly save: (draft: Draft) => Promise<string | void>
    ) {
        super({ title });
        this.draft = editorProps.draft;
        this.appendCloseButton();
        this.appendAcceptButton('Save');
    }

    get value(): Draft {
        return this.draft;
    }

    protected render(): React.ReactNode {
        const onChange = (draft: Draft): void => {
            this.draft = draft;
            this.update();
        };
        return <LayoutEditor {...this.editorProps} draft={this.draft} onChange={onChange} />;
    }

    protected override async isValid(draft: Draft, mode: DialogMode): Promise<DialogError> {
        if (draft.name === '') {
            return { result: mode === 'preview', message: mode === 'preview' ? '' : 'Give the layout a name.' };
        }
        const fault = this.check(draft) ?? (mode === 'open' && (await this.save(draft)));
        return typeof fault === 'string' ? `It cannot be saved: ${fault}` : '';
    }

    /** Enter saves only from a field of the form. In the picture, it presses the focused button. */
    protected override handleEnter(event: KeyboardEvent): boolean | void {
        return event.target instanceof HTMLInputElement ? super.handleEnter(event) : false;
    }

    /** The name field takes the focus itself. */
    protected override onActivateRequest(): void {}
}

export class LayoutDrawingDialog extends ReactDialog<boolean> {
    readonly value = true;

    constructor(protected readonly canvasProps: CanvasProps) {
        super({ title: `Layout: ${captionOf(canvasProps.layout.name)}` });
        this.appendCloseButton('Close');
        this.appendAcceptButton('Use This Layout');
    }

    protected render(): React.ReactNode {
        return <LayoutCanvas {...this.canvasProps} />;
    }
}
