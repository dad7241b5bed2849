import { Click, EditWindows, FileSniffer, linesOf, TagService } from '@ecb/core/lib/browser';
import { diffOutlines } from '@ecb/tags/lib/model/outline-diff';
import { Tag } from '@ecb/tags/lib/model/tag';
import { MEMORY_TEXT_READONLY, URI } from '@theia/core';
import { DiffUris } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorWidget } from '@theia/editor/lib/browser';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import * as monaco from '@theia/monaco-editor-core';
import { MonacoDiffEditor } from '@theia/monaco/lib/browser/monaco-diff-editor';
import { MonacoEditorModel } from '@theia/monaco/lib/browser/monaco-editor-model';
import { MonacoTextModelService } from '@theia/monaco/lib/browser/monaco-text-model-service';
import { inBase, Place, stateOf, Target, targetAt } from '../../common/tracked-copy';
import { isTracked, LogEntry, LoggedFile } from '../../common/vc-protocol';
import { RevisionTexts } from './revision-texts';
import { taggedText } from './tagged-text';

/** Opens Theia's diff editor on revisions. */
@injectable()
export class RevisionDiffs {
    @inject(RevisionTexts) protected readonly texts!: RevisionTexts;
    @inject(EditWindows) protected readonly editWindows!: EditWindows;
    @inject(FileService) protected readonly fileService!: FileService;
    @inject(FileSniffer) protected readonly sniffer!: FileSniffer;
    @inject(MonacoTextModelService) protected readonly models!: MonacoTextModelService;
    @inject(TagService) protected readonly tagService!: TagService;

    async againstBase(target: Target, click: Click): Promise<void> {
        const { uri } = target;
        checkTracked(target);
        const isIncoming = stateOf(target) === 'needs-patch' && !target.place.copy.info.perDirectory;
        const exists = await this.fileService.exists(uri);
        if (exists ? (await this.sniffer.sniff(uri)) !== 'text' : isIncoming) {
            throw new Error(`${uri.path.base} ${exists ? 'has no text to compare' : 'is only in a newer revision'}.`);
        }
        const origin = inBase(target);
        const base = origin ? await this.texts.fetch(origin) : fixedText(uri, '');
        const now = exists ? uri : fixedText(uri, '');
        const label = `${uri.path.base} (base ⟷ ${exists ? 'working' : 'removed'})`;
        await this.editWindows.open(DiffUris.encode(base, now, label), click);
    }

    async ofRevision(
        place: Place,
        { revision, parent, label }: LogEntry,
        { path, oldPath, change, line }: LoggedFile,
        click: Click
    ): Promise<void> {
        const target = targetAt(place, path);
        const [before, after] = await Promise.all([
            change === 'added' || !parent
                ? fixedText(target.uri, '')
                : this.texts.fetch(targetAt(place, oldPath ?? path), parent),
            change === 'removed' ? fixedText(target.uri, '') : this.texts.fetch(target, revision)
        ]);
        const widget = await this.editWindows.open(DiffUris.encode(before, after, `${target.uri.path.base} (${label})`), click);
        if (line && widget instanceof EditorWidget && widget.editor instanceof MonacoDiffEditor) {
            revealLine(widget.editor, line);
        }
    }

    /** Compares one tag with its text in the base revision. Returns false, and opens nothing, if the tag has not changed. */
    async ofTag(target: Target, document: MonacoEditorModel, tags: readonly Tag[], tag: Tag): Promise<boolean> {
        const model = document.textEditorModel;
        const now = { tags, lines: model.getLinesContent() };
        const right = fixedText(target.uri, textOf(tag, model));
        let left = fixedText(target.uri, '');
        checkTracked(target);
        const origin = inBase(target);
        if (origin) {
            const reference = await this.models.createModelReference(await this.texts.fetch(origin));
            try {
                const baseModel = reference.object.textEditorModel;
                const base = await taggedText(this.tagService, baseModel, model.getLanguageId());
                if (!base) {
                    throw new Error(`The base of ${target.uri.path.base} has no outline.`);
                }
                const change = diffOutlines(base, now, model.getLanguageId()).find(({ after }) => after === tag);
                if (!change) {
                    return false;
                }
                left = change.before ? fixedText(target.uri, textOf(change.before, baseModel)) : left;
            } finally {
                reference.dispose();
            }
        }
        await this.editWindows.open(DiffUris.encode(left, right, `${tag.name} in ${target.uri.path.base} (base ⟷ working)`), {});
        return true;
    }
}

/** A new diff goes to its first difference once it is computed, so the line is revealed again after that. */
function revealLine({ diffEditor }: MonacoDiffEditor, lineNumber: number): void {
    const reveal = (): void => {
        diffEditor.setPosition({ lineNumber, column: 1 });
        diffEditor.revealLineInCenter(lineNumber);
    };
    reveal();
    const listener = diffEditor.onDidUpdateDiff(() => {
        listener.dispose();
        setTimeout(() => diffEditor.getModel() && reveal());
    });
}

function checkTracked(target: Target): void {
    if (!isTracked(stateOf(target))) {
        throw new Error(`${target.uri.path.base} is not in ${target.place.copy.info.systemName}, so it has no base.`);
    }
}

/** The URI of a read-only text. It keeps the file's path, from which the editor takes the language. */
function fixedText(file: URI, text: string): URI {
    return file.withScheme(MEMORY_TEXT_READONLY).withQuery(text);
}

function textOf(tag: Tag, model: monaco.editor.ITextModel): string {
    const { first, last } = linesOf(tag, model, true);
    return `${model.getValueInRange(new monaco.Range(first, 1, last, model.getLineMaxColumn(last)), monaco.editor.EndOfLinePreference.LF)}\n`;
}
