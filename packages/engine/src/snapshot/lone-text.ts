import { Catalog, EditorText, Lookup, Sources } from '@ecb/index';
import { SourceUnit } from '@ecb/index/lib/resolve/text/source-unit';

class OneSource extends Sources {
    override async unitOf(file: string): Promise<SourceUnit | undefined> {
        return this.isInEditor(file) ? super.unitOf(file) : undefined;
    }
}

/** A lookup that knows one text under a path, has no index, and reads no file. */
export function lookupInLoneText(path: string, text: EditorText): Lookup {
    const sources = new OneSource();
    sources.setEditorText(path, text);
    return new Lookup(new Catalog(sources, []));
}
