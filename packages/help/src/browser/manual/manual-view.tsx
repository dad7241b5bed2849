import { codicon } from '@theia/core/lib/browser';
import * as React from '@theia/core/shared/react';
import { ManualPlace, Section } from '../../common/manual-pages';

const MAX_RESULTS = 30;

export interface ManualViewProps {
    contents: readonly { title: string; page: string }[];
    page: string;
    html: string;
    query: string;
    found: readonly Section[];
    /** This is undefined if there is no earlier page to go back to. */
    goBack?: () => void;
    go: (place: ManualPlace) => void;
    search: (query: string) => void;
    followLink: (link: string) => void;
}

export function ManualView({
    contents,
    page,
    html,
    query,
    found,
    goBack,
    go,
    search,
    followLink
}: ManualViewProps): React.ReactNode {
    const titleOf = (path: string): string | undefined => contents.find(entry => entry.page === path)?.title;
    const handleClick = (event: React.MouseEvent): void => {
        const link = (event.target as Element).closest('a')?.getAttribute('href');
        if (link) {
            event.preventDefault();
            followLink(link);
        }
    };
    return (
        <>
            <nav aria-label="Contents">
                <div className="ecb-manual-tools">
                    <button
                        className={codicon('arrow-left')}
                        title="Back"
                        aria-label="Back"
                        disabled={!goBack}
                        onClick={goBack}
                    />
                    <input
                        className="theia-input"
                        type="search"
                        placeholder="Search the manual"
                        aria-label="Search the manual"
                        onChange={event => search(event.target.value)}
                        onKeyDown={event => event.key === 'Enter' && found.length > 0 && go(found[0])}
                    />
                </div>
                {query && found.length === 0 && <p role="status">No section has these words.</p>}
                <ul>
                    {query
                        ? found.slice(0, MAX_RESULTS).map((section, index) => (
                              <li key={index}>
                                  <button onClick={() => go(section)}>
                                      {section.title} <small>{titleOf(section.page)}</small>
                                  </button>
                              </li>
                          ))
                        : contents.map(entry => (
                              <li key={entry.page}>
                                  <button aria-current={entry.page === page && 'page'} onClick={() => go(entry)}>
                                      {entry.title}
                                  </button>
                              </li>
                          ))}
                </ul>
            </nav>
            <article tabIndex={0} aria-label={titleOf(page)} onClick={handleClick} dangerouslySetInnerHTML={{ __html: html }} />
        </>
    );
}
