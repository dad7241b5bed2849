import { errorText } from '@ecb/core/lib/browser';
import { codicon, Message, ReactWidget, StatefulWidget } from '@theia/core/lib/browser';
import { WindowService } from '@theia/core/lib/browser/window/window-service';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import markdownit from '@theia/core/shared/markdown-it';
import * as React from '@theia/core/shared/react';
import { flushSync } from '@theia/core/shared/react-dom';
import { anchorOf, ContentsEntry, follow, ManualPlace, Section, TUTORIAL } from '../../common/manual-pages';
import { searchSections } from '../../common/manual-search';
import { ManualTexts } from './manual-texts';
import { markWords } from './word-marks';

const MAX_RESULTS = 30;

/** The manual in a tab of the edit area, with its contents and a search. */
@injectable()
export class ManualWidget extends ReactWidget implements StatefulWidget {
    static readonly ID = 'ecb-manual';

    @inject(ManualTexts) protected readonly texts!: ManualTexts;
    @inject(WindowService) protected readonly windows!: WindowService;

    page = TUTORIAL;

    protected html = '';
    protected contents: ContentsEntry[] = [];
    protected query = '';
    protected found: Section[] = [];
    protected readonly trail: { page: string; top: number }[] = [];

    protected get article(): HTMLElement | null {
        return this.node.querySelector('article');
    }

    @postConstruct()
    protected init(): void {
        this.id = ManualWidget.ID;
        this.title.label = this.title.caption = 'ECB Manual';
        this.title.iconClass = codicon('book');
        this.title.closable = true;
        this.node.tabIndex = -1;
        this.scrollOptions = undefined;
    }

    async go({ page, anchor }: ManualPlace): Promise<void> {
        if (this.html) {
            this.trail.push({ page: this.page, top: this.article?.scrollTop ?? 0 });
        }
        await this.load(page);
        const heading = [...this.node.querySelectorAll<HTMLElement>('h1, h2, h3, h4')].find(
            ({ textContent }) => anchorOf(textContent) === anchor
        );
        this.article?.scrollTo({ top: heading?.offsetTop ?? 0 });
        const match = this.article && markWords(this.article, this.query, heading);
        if (match && this.found.some(section => section.page === page && section.anchor === anchor)) {
            match.scrollIntoView({ block: 'nearest' });
        }
    }

    storeState(): object {
        return { version: 1, page: this.page };
    }

    restoreState({ version, page }: { version?: number; page?: string }): void {
        void this.load((version === 1 && page) || TUTORIAL);
    }

    protected async goBack(): Promise<void> {
        const { page, top } = this.trail.pop()!;
        await this.load(page);
        this.article?.scrollTo({ top });
    }

    protected async load(page: string): Promise<void> {
        this.page = page;
        let markdown: string;
        try {
            [markdown, this.contents] = await Promise.all([this.texts.read(page), this.texts.contents()]);
        } catch (error) {
            markdown = `# Not available\n\n\`${page}\` cannot be read: ${errorText(error)}.`;
        }
        if (page === this.page && !this.isDisposed) {
            this.html = this.toHtml(markdown);
            // The page can be scrolled only once it is drawn.
            flushSync(() => this.nodeRoot.render(this.render()));
        }
    }

    /** Renders a page. HTML in the Markdown is shown as text, and is not interpreted. */
    protected toHtml(markdown: string): string {
        const parser = markdownit();
        const tokens = parser.parse(markdown, {});
        for (const image of tokens.flatMap(token => token.children ?? []).filter(token => token.type === 'image')) {
            image.attrSet('src', this.texts.urlOf(follow(image.attrGet('src')!, this.page)?.page ?? ''));
        }
        return parser.renderer.render(tokens, parser.options, {});
    }

    protected async search(query: string): Promise<void> {
        const sections = await this.texts.sections();
        this.query = query.trim();
        this.found = searchSections(sections, query, this.contents);
        this.update();
    }

    protected handleClick(event: React.MouseEvent): void {
        const link = (event.target as Element).closest('a')?.getAttribute('href');
        if (link) {
            event.preventDefault();
            const place = follow(link, this.page);
            void (place ? this.go(place) : this.windows.openNewWindow(link, { external: true }));
        }
    }

    protected override onActivateRequest(message: Message): void {
        super.onActivateRequest(message);
        (this.article ?? this.node).focus();
    }

    protected render(): React.ReactNode {
        const { contents, page, html, query, found } = this;
        const titleOf = (path: string): string | undefined => contents.find(entry => entry.page === path)?.title;
        return (
            <>
                <nav aria-label="Contents">
                    <div className="ecb-manual-tools">
                        <button
                            className={codicon('arrow-left')}
                            title="Back"
                            aria-label="Back"
                            disabled={this.trail.length === 0}
                            onClick={() => void this.goBack()}
                        />
                        <input
                            className="theia-input"
                            type="search"
                            placeholder="Search the manual"
                            aria-label="Search the manual"
                            onChange={event => void this.search(event.target.value)}
                            onKeyDown={event => event.key === 'Enter' && found.length > 0 && void this.go(found[0])}
                        />
                    </div>
                    {query && found.length === 0 && <p role="status">No section has these words.</p>}
                    <ul>
                        {query
                            ? found.slice(0, MAX_RESULTS).map((section, index) => (
                                  <li key={index}>
                                      <button onClick={() => void this.go(section)}>
                                          {section.title} <small>{titleOf(section.page)}</small>
                                      </button>
                                  </li>
                              ))
                            : contents.map((entry, at) => (
                                  <li key={entry.page}>
                                      {entry.group !== contents[at - 1]?.group && <strong>{entry.group}</strong>}
                                      <button aria-current={entry.page === page && 'page'} onClick={() => void this.go(entry)}>
                                          {entry.title}
                                      </button>
                                  </li>
                              ))}
                    </ul>
                </nav>
                <article
                    tabIndex={0}
                    aria-label={titleOf(page)}
                    onClick={event => this.handleClick(event)}
                    dangerouslySetInnerHTML={{ __html: html }}
                />
            </>
        );
    }
}
