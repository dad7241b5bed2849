import { MarkdownServices, MarkdownView, visibleText } from '@ecb/core/lib/browser';
import { isMarkdownName, startOfReadme } from '@ecb/engine/lib/markdown/readme-start';
import * as React from '@theia/core/shared/react';
import { OverviewLinks } from '../overview-links';
import { Readme } from '../overview-model';
import { Link, Note } from './section';

interface Props {
    readme: Readme;
    markdown: MarkdownServices;
    links: OverviewLinks;
}

export function ReadmeStart({ readme: { uri, text, failure }, markdown, links }: Props): React.ReactNode {
    return (
        <div role="group" aria-label="README" className="ecb-overview-readme">
            {text === undefined ? (
                <Note icon="warning">{failure}</Note>
            ) : isMarkdownName(uri.path.base) ? (
                <MarkdownView services={markdown} text={text} uri={uri} onlyStart />
            ) : (
                <div className="ecb-markdown">
                    {startOfReadme(text, uri.path.base).map((paragraph, at) => (
                        <p key={at}>{paragraph}</p>
                    ))}
                </div>
            )}
            <Link onFollow={() => links.openFile(uri)}>Read all of {visibleText(uri.path.base)}</Link>
        </div>
    );
}
