import type { DocumentOutline } from '@ecb/engine';
import { Disposable, DisposableCollection } from '@theia/core';
import debounce from '@theia/core/shared/lodash.debounce';
import { TaggedDocument } from './tagged-document';

const EDIT_DELAY_MS = 100;

/** Keeps the outline of a document current. After an edit, the old outline stays until the new one has arrived. */
export class LiveOutline implements Disposable {
    outline: DocumentOutline | { status: 'pending' } = { status: 'pending' };
    /** Whether the text has changed since the outline was made, so that the tags' positions may be wrong. */
    isStale = true;

    protected readonly toDispose = new DisposableCollection();
    /** Grows with each edit, so that a late answer can be told from a current one. */
    protected generation = 0;

    constructor(
        readonly document: TaggedDocument,
        protected readonly onChange: () => void
    ) {
        const refreshSoon = debounce(() => this.refresh(), EDIT_DELAY_MS);
        this.toDispose.push({ dispose: () => refreshSoon.cancel() });
        this.toDispose.push(
            document.onDidChange(() => {
                this.generation++;
                this.isStale = true;
                void refreshSoon();
            })
        );
        void this.refresh();
    }

    async refresh(): Promise<void> {
        const { generation } = this;
        const outline = await this.document.outline();
        if (generation === this.generation && this.isStale) {
            this.outline = outline;
            this.isStale = false;
            this.onChange();
        }
    }

    dispose(): void {
        this.generation++;
        this.toDispose.dispose();
    }
}
