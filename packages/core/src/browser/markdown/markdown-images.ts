import { URI } from '@theia/core';
import { codicon } from '@theia/core/lib/browser';
import { targetOf } from '@ecb/engine/lib/markdown/link-target';
import { MarkdownElement } from '@ecb/engine/lib/markdown/markdown-node';
import { fileErrorCause } from '../../common/plain-message';
import { Serial } from '../../common/serial';
import { addressOfImage } from '../files/image-files';
import { MarkdownServices } from './markdown-services';

const READ_AT_ONCE = 4;

/** The images of one rendered document. One on another host is fetched only when the user clicks it. */
export class MarkdownImages {
    /** The web addresses that the user has asked for. They stay loaded while the text changes. */
    protected readonly wanted = new Set<string>();
    /** The addresses of the files' contents, by URI. They are kept so that an edit does not read every image again. */
    protected readonly contents = new Map<string, Promise<string>>();
    protected readonly queues = Array.from({ length: READ_AT_ONCE }, () => new Serial());

    constructor(
        protected readonly services: MarkdownServices,
        protected readonly file: URI,
        protected readonly closed: AbortSignal
    ) {}

    /** Forgets the contents of the files that have changed, and returns whether the document shows one of them. */
    forget(hasChanged: (uri: URI) => boolean): boolean {
        return [...this.contents.keys()].filter(key => hasChanged(new URI(key)) && this.contents.delete(key)).length > 0;
    }

    draw({ address = '', attributes }: MarkdownElement): HTMLElement {
        const holder = document.createElement('span');
        holder.className = 'ecb-markdown-image';
        const theme = attributes['data-theme'] ?? /#gh-(dark|light)-mode-only$/.exec(address)?.[1];
        if (theme) {
            holder.dataset.theme = theme;
        }
        const fail = (reason: string): void =>
            holder.replaceChildren(placeholder('span', 'warning', attributes.alt || address.slice(0, 80), reason));
        const show = (source: string): void => {
            const image = document.createElement('img');
            Object.entries(attributes).forEach(([name, value]) => image.setAttribute(name, value));
            image.referrerPolicy = 'no-referrer';
            image.onerror = () => fail(source.startsWith('data:') ? 'not a valid image' : 'could not be loaded');
            image.src = source;
            holder.replaceChildren(image);
        };
        const target = targetOf(address);
        if (target.kind === 'data' || (target.kind === 'web' && this.wanted.has(target.url))) {
            show(target.url);
        } else if (target.kind === 'web') {
            const button = placeholder('button', 'cloud-download', attributes.alt, target.host);
            button.classList.add('ecb-markdown-remote');
            button.title = `Load this image from ${target.host}`;
            button.onclick = event => {
                // The click is not meant for a link around the image.
                event.stopPropagation();
                this.wanted.add(target.url);
                holder.closest<HTMLElement>('[tabindex]')?.focus({ preventScroll: true });
                show(target.url);
            };
            holder.append(button);
        } else if (target.kind === 'file') {
            this.read(this.services.links.resolve(target, this.file)).then(show, error => fail(fileErrorCause(error)));
        } else {
            fail('this kind of address is not loaded');
        }
        return holder;
    }

    protected read(uri: URI): Promise<string> {
        const content =
            this.contents.get(uri.toString()) ??
            this.queues[this.contents.size % READ_AT_ONCE].run(async () => {
                this.closed.throwIfAborted();
                return addressOfImage(await this.services.images.read(uri));
            });
        this.contents.set(uri.toString(), content);
        return content;
    }
}

function placeholder(tag: 'button' | 'span', icon: string, name: string | undefined, detail: string): HTMLElement {
    const node = Object.assign(document.createElement(tag), { className: 'ecb-markdown-placeholder' });
    node.append(
        Object.assign(document.createElement('span'), { className: codicon(icon), ariaHidden: 'true' }),
        name ? `${name} ` : '',
        Object.assign(document.createElement('small'), { textContent: detail })
    );
    return node;
}
