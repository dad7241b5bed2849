import { errorText } from '@ecb/core/lib/browser';
import { codicon, Message, ReactWidget, StatefulWidget } from '@theia/core/lib/browser';
import { WindowService } from '@theia/core/lib/browser/window/window-service';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import markdownit from '@theia/core/shared/markdown-it';
import * as React from '@theia/core/shared/react';
import { flushSync } from '@theia/core/shared/react-dom';
import { anchorOf, follow, ManualPlace, searchSections, Section, START_PAGE } from '../../common/manual-pages';
import { ManualTexts } from './manual-texts';
import { ManualView } from './manual-view';
import { markWords } from './word-marks';

/** The manual in a tab of the edit area, with its contents and a search. */
@injectable()
export class ManualWidget extends ReactWidget implements StatefulWidget {
    static readonly ID = 'ecb-manual';

    @inject(ManualTexts) protected readonly texts!: ManualTexts;
    @inject(WindowService) protected readonly windows!: WindowService;

    page = START_PAGE;

    protected html = '';
    protected contents: { title: string; page: string }[] = [];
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
        void this.load((version === 1 && page) || START_PAGE);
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
        this.found = searchSections(sections, query);
        this.update();
    }

    protected followLink(link: string): void {
        const place = follow(link, this.page);
        if (place) {
            void this.go(place);
        } else {
            this.windows.openNewWindow(link, { external: true });
        }
    }

    protected override onActivateRequest(message: Message): void {
        super.onActivateRequest(message);
        (this.article ?? this.node).focus();
    }

    protected render(): React.ReactNode {
        const { contents, page, html, query, found } = this;
        return (
            <ManualView
                {...{ contents, page, html, query, found }}
                goBack={this.trail.length > 0 ? () => void this.goBack() : undefined}
                go={place => void this.go(place)}
                search={text => void this.search(text)}
                followLink={link => this.followLink(link)}
            />
        );
    }
}
