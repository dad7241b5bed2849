import { URI } from '@theia/core';
import * as React from '@theia/core/shared/react';
import { MarkdownServices } from './markdown-services';
import { RenderedMarkdown } from './rendered-markdown';

export interface MarkdownViewProps {
    services: MarkdownServices;
    text: string;
    /** The file that has the text. Relative links and images start from its folder. */
    uri: URI;
    /** Shows only the title and the first paragraphs, without pictures and badges. */
    onlyStart?: boolean;
}

/** Rendered Markdown with working links. No script in it runs, and it fetches nothing from another host without a click. */
export function MarkdownView({ services, text, uri, onlyStart }: MarkdownViewProps): React.ReactElement {
    const host = React.useRef<HTMLDivElement>(null);
    const rendered = React.useRef<RenderedMarkdown>();
    const file = uri.toString();
    React.useLayoutEffect(() => {
        const created = (rendered.current = new RenderedMarkdown(services, new URI(file)));
        host.current!.append(created.node);
        return () => created.dispose();
    }, [services, file]);
    React.useLayoutEffect(() => void rendered.current!.show(text, onlyStart), [services, file, text, onlyStart]);
    return <div ref={host} />;
}
