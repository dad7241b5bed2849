import { URI } from '@theia/core';
import { codicon, Message } from '@theia/core/lib/browser';
import * as React from '@theia/core/shared/react';
import { FileWidget } from './file-widget';

/** The tab that is shown for a file that has no text. */
export class BinaryFileWidget extends FileWidget {
    static readonly FACTORY_ID = 'ecb-binary-file';

    constructor(
        uri: URI,
        protected readonly openAsText: () => void
    ) {
        super(BinaryFileWidget.FACTORY_ID, uri, 'file-binary');
        this.addClass('ecb-binary-file');
        this.update();
    }

    protected override onActivateRequest(message: Message): void {
        super.onActivateRequest(message);
        this.node.focus();
    }

    protected render(): React.ReactNode {
        return (
            <>
                <span className={codicon('file-binary')} aria-hidden />
                <p>{this.uri.path.base} is a binary file, so it is not shown.</p>
                <button className="theia-button secondary" onClick={this.openAsText}>
                    Open as Text
                </button>
            </>
        );
    }
}
