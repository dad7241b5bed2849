import { injectable } from '@theia/core/shared/inversify';
import { ContentsEntry, contentsOf, Section, sectionsOf, CONTENTS_PAGE } from '../../common/manual-pages';

/**
 * Fetches the manual's pages. They are served beside the bundle, so they need no internet, and are loaded only when they are
 * read.
 */
@injectable()
export class ManualTexts {
    protected readonly texts = new Map<string, string>();

    urlOf(page: string): string {
        return new URL(`manual/${page}`, document.baseURI).href;
    }

    async read(page: string): Promise<string> {
        if (!this.texts.has(page)) {
            const response = await fetch(this.urlOf(page));
            if (!response.ok) {
                throw new Error(
                    response.status === 404 ? 'the manual has no such page' : `the server answered ${response.status}`
                );
            }
            this.texts.set(page, await response.text());
        }
        return this.texts.get(page)!;
    }

    async contents(): Promise<ContentsEntry[]> {
        return contentsOf(await this.read(CONTENTS_PAGE));
    }

    async sections(): Promise<Section[]> {
        const pages = await this.contents();
        return (await Promise.all(pages.map(async ({ page }) => sectionsOf(page, await this.read(page))))).flat();
    }
}
