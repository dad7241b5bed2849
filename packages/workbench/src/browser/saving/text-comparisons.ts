import { generateUuid, Resource, ResourceResolver, URI } from '@theia/core';
import { DiffUris, open, OpenerService } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';

const SCHEME = 'ecb-text';

/** Holds the fixed texts that are shown on the left of a diff, for as long as that diff is open. */
@injectable()
export class FixedTexts implements ResourceResolver {
    protected readonly texts = new Map<string, string>();

    /** Stores a text, and returns its URI. That has the file's name, from which the editor takes the language. */
    add(file: URI, text: string): URI {
        const uri = new URI().withScheme(SCHEME).withPath(file.path).withQuery(generateUuid());
        this.texts.set(uri.query, text);
        return uri;
    }

    resolve(uri: URI): Resource {
        const text = uri.scheme === SCHEME ? this.texts.get(uri.query) : undefined;
        if (text === undefined) {
            throw new Error(`${uri.toString()} is not a text that this page holds.`);
        }
        return { uri, readOnly: true, readContents: async () => text, dispose: () => void this.texts.delete(uri.query) };
    }
}

/** Opens a diff of a fixed text against a file's editable document. */
@injectable()
export class TextComparisons {
    @inject(FixedTexts) protected readonly texts!: FixedTexts;
    @inject(OpenerService) protected readonly openers!: OpenerService;

    /** `sides` names the two sides in the tab's title, as in `on disk ⟷ your text`. */
    open(text: string, file: URI, sides: string): Promise<unknown> {
        return open(this.openers, DiffUris.encode(this.texts.add(file, text), file, `${file.path.base} (${sides})`));
    }
}
