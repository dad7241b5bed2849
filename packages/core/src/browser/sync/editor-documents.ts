import { MAX_SOURCE_SIZE } from '@ecb/tags/lib/model/limits';
import { URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import * as monaco from '@theia/monaco-editor-core';
import { MonacoTextModelService } from '@theia/monaco/lib/browser/monaco-text-model-service';
import { DocumentLog } from '../../common/document-log';
import { DocumentChange } from '../../common/engine-protocol';
import { pathOf } from '../../common/location';

type Model = monaco.editor.ITextModel;

/** Collects the changes to the editors' documents. They are sent to the engine only with the next question. */
@injectable()
export class EditorDocuments {
    @inject(MonacoTextModelService) protected readonly models!: MonacoTextModelService;

    protected readonly logs = new Map<Model, DocumentLog>();
    protected readonly closed = new Set<string>();

    /**
     * Takes the changes to the documents at some paths. With `andAllFiles`, it also takes those to every open file on this
     * machine, which a question about a whole tree needs.
     */
    takeChanges(paths: readonly string[], andAllFiles: boolean): DocumentChange[] {
        const wanted = new Set(paths);
        const changes = new Map<string, DocumentChange | undefined>(
            [...this.closed].map(path => [path, { type: 'close', path }])
        );
        this.closed.clear();
        for (const model of monaco.editor.getModels()) {
            const [path, isFile] = [this.logs.get(model)?.path ?? pathOfModel(model), model.uri.scheme === 'file'];
            const document = isFile ? this.models.get(model.uri.toString()) : undefined;
            if (!wanted.has(path) && !(andAllFiles && document)) {
                continue;
            }
            const log = this.logs.get(model) ?? this.watch(model, path);
            if (model.getValueLength() > MAX_SOURCE_SIZE) {
                log.reset();
                changes.set(path, { type: 'close', path });
            } else {
                const text = (): string => model.getValue(monaco.editor.EndOfLinePreference.LF);
                changes.set(
                    path,
                    log.takeChange({ languageId: model.getLanguageId(), isSaved: document?.dirty === false, text })
                );
            }
        }
        return [...changes.values()].filter(change => change !== undefined);
    }

    /**
     * Notes that the engine has lost the documents at these paths and cannot read them from their files. Without paths, the
     * engine has lost all documents.
     */
    reset(paths?: readonly string[]): void {
        this.logs.forEach(log => (paths?.includes(log.path) ?? true) && log.reset(paths !== undefined));
    }

    protected watch(model: Model, path: string): DocumentLog {
        const log = new DocumentLog(path);
        this.logs.set(model, log);
        model.onDidChangeContent(({ isFlush, changes }) => {
            if (isFlush) {
                return log.reset();
            }
            for (const { range, text } of changes) {
                const start = { line: range.startLineNumber - 1, character: range.startColumn - 1 };
                log.addEdit({ range: { start, end: { line: range.endLineNumber - 1, character: range.endColumn - 1 } }, text });
            }
        });
        model.onWillDispose(() => {
            this.logs.delete(model);
            this.closed.add(path);
        });
        return log;
    }
}

export function pathOfModel(model: Model): string {
    return pathOf(new URI(model.uri.toString()));
}
