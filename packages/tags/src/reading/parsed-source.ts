import { TagLanguage } from '../languages/language';
import { checkSourceSize } from '../model/limits';
import { SourceText } from '../model/source-text';
import { Outline, Tag } from '../model/tag';
import { applyEdit, normalizeLineEnds, TextEdit } from '../model/text-edit';
import { attachDocs } from './doc-comments';
import { parserFor } from './grammars';
import { withRegions } from './regions';
import { TreeReader } from './tree-reader';

interface Reader {
    read(source: SourceText): Tag[];
    dispose?(): void;
}

/** A text that is being edited, and its tags. It may hold a syntax tree in wasm memory, so call `dispose`. */
export class ParsedSource {
    static async parse(text: string, language: TagLanguage): Promise<ParsedSource> {
        return new ParsedSource(await readerFor(language, false), language, normalizeLineEnds(text));
    }

    private constructor(
        private readonly reader: Reader,
        private readonly language: TagLanguage,
        private text: string
    ) {}

    outline(): Outline {
        const { id, comments } = this.language;
        const source = checkedSource(this.text);
        const tags = this.reader.read(source);
        if (!comments) {
            return { language: id, tags };
        }
        attachDocs(tags, source, comments);
        return { language: id, tags: withRegions(tags, source, comments) };
    }

    /** Each edit's range refers to the text that the edits before it left. */
    edit(edits: readonly TextEdit[]): void {
        this.text = edits.reduce(applyEdit, this.text);
    }

    /** Replaces the text. The reader finds the changed part itself, so this is as quick as `edit`. */
    setText(text: string): void {
        this.text = normalizeLineEnds(text);
    }

    dispose(): void {
        this.reader.dispose?.();
    }
}

export async function outlineOf(text: string, language: TagLanguage): Promise<Outline> {
    const source = await ParsedSource.parse(text, language);
    try {
        return source.outline();
    } finally {
        source.dispose();
    }
}

/** A quicker form of `outlineOf` for whole trees. It leaves out regions and docs, and in C and its relatives also parameters. */
export async function definitionsOf(text: string, language: TagLanguage): Promise<{ source: SourceText; tags: Tag[] }> {
    const source = checkedSource(normalizeLineEnds(text));
    return { source, tags: await bareTagsOf(source, language, true) };
}

/** The tags of `outlineOf`, without regions and docs. */
export async function bareTagsOf(source: SourceText, language: TagLanguage, namesOnly = false): Promise<Tag[]> {
    checkSourceSize(source.text.length);
    const reader = await readerFor(language, namesOnly);
    try {
        return reader.read(source);
    } finally {
        reader.dispose?.();
    }
}

function checkedSource(text: string): SourceText {
    checkSourceSize(text.length);
    return new SourceText(text);
}

async function readerFor(language: TagLanguage, namesOnly: boolean): Promise<Reader> {
    if ('scan' in language) {
        return { read: source => language.scan(source) };
    }
    const parser = await parserFor(language.grammar);
    return 'rules' in language
        ? new TreeReader(parser, language)
        : { read: source => language.readPieces(source, parser, namesOnly) };
}
