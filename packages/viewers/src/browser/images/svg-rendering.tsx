import { SVG_TYPE } from '@ecb/core/lib/browser';
import { Event } from '@theia/core';
import * as React from '@theia/core/shared/react';
import { flushSync } from '@theia/core/shared/react-dom';
import { createRoot } from '@theia/core/shared/react-dom/client';
import { sizeOfViewBox } from '../../common/image-size';
import { Rendering } from '../tabs/rendering';
import { focusImageIn, ImageView } from './image-view';

/** The text of an SVG as an image. An image has no lines, so it neither scrolls to one nor reports one. */
export class SvgRendering implements Rendering {
    readonly node = document.createElement('div');
    readonly onDidScroll = Event.None;

    protected readonly root = createRoot(this.node);

    constructor(protected readonly name: string) {
        flushSync(() => this.root.render(<ImageView name={name} />));
    }

    async draw(text: string): Promise<void> {
        // The editor has decoded the file, and a blob is in UTF-8 whatever encoding the file declares.
        const image = new Blob([text.replace(/^(<\?xml[^>]*?)\s+encoding\s*=\s*(["'])[^"']*\2/, '$1')], { type: SVG_TYPE });
        this.root.render(<ImageView name={this.name} image={image} size={sizeOfViewBox(text)} />);
    }

    scrollTo(): void {}

    lineOfAnchor(): number {
        return 0;
    }

    focus(): void {
        focusImageIn(this.node);
    }

    dispose(): void {
        this.root.unmount();
    }
}
