import { Disposable } from '@theia/core';
import { codicon } from '@theia/core/lib/browser';
import { ICodeEditor } from '@theia/monaco-editor-core/esm/vs/editor/browser/editorBrowser';
import { BannerClaim, claimBanner } from '../../internals/text-editor';

export const BANNER_HEIGHT = 26;

/** The bar above a narrowed editor. */
export class NarrowedBanner implements Disposable {
    protected readonly text = create('span', { className: 'ecb-narrowed-text' });
    protected readonly node = create('div', { className: 'ecb-narrowed', role: 'status' });
    protected readonly claim: BannerClaim;

    constructor(editor: ICodeEditor, widen: () => void) {
        const icon = create('span', { className: codicon('fold'), ariaHidden: 'true' });
        this.node.append(icon, this.text, create('button', { textContent: 'Widen', onclick: widen }));
        this.claim = claimBanner(editor);
    }

    set name(name: string) {
        this.text.textContent = `Narrowed to ${name}`;
    }

    /** Shows the banner. It must be shown again after each change of the editor's model, which removes it. */
    show(): void {
        if (!this.node.isConnected) {
            this.claim.setBanner(this.node, BANNER_HEIGHT);
        }
    }

    dispose(): void {
        this.claim.dispose();
    }
}

function create(tag: string, properties: Partial<HTMLElement>): HTMLElement {
    return Object.assign(document.createElement(tag), properties);
}
