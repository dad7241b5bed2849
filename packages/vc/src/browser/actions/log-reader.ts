import { linesOf, TagService } from '@ecb/core/lib/browser';
import { findTag, TagId } from '@ecb/tags/lib/model/tag-id';
import { CancellationToken } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { MonacoTextModelService } from '@theia/monaco/lib/browser/monaco-text-model-service';
import { inBase, Target } from '../../common/tracked-copy';
import { CopyRequest, LinesInRevision, LogEntry, VcServer } from '../../common/vc-protocol';
import { RevisionTexts } from '../base/revision-texts';
import { taggedText } from '../base/tagged-text';

/** A definition in a file, as plain data that stays valid while the file is edited. */
export interface LoggedDefinition {
    name: string;
    id: TagId;
    languageId: string;
}

/** What a log is about: a file or directory, or one definition in a file. */
export interface LogSubject {
    target: Target;
    definition?: LoggedDefinition;
}

/** The definition whose own revisions the log lists. There is none if the system can only list those of the whole file. */
export function followedDefinition({ target, definition }: LogSubject): LoggedDefinition | undefined {
    const { info, status } = target.place.copy;
    return info.actions.includes('logOfLines') && status?.revision ? definition : undefined;
}

@injectable()
export class LogReader {
    @inject(VcServer) protected readonly server!: VcServer;
    @inject(RevisionTexts) protected readonly texts!: RevisionTexts;
    @inject(MonacoTextModelService) protected readonly models!: MonacoTextModelService;
    @inject(TagService) protected readonly tagService!: TagService;

    /** The log of a definition is empty if the base revision lacks that definition. */
    async read(request: CopyRequest, subject: LogSubject, token = CancellationToken.None): Promise<LogEntry[]> {
        const origin = inBase(subject.target) ?? subject.target;
        const definition = followedDefinition(subject);
        if (!definition) {
            return this.server.log(request, origin.path, token);
        }
        const lines = await this.committedLines(origin, definition);
        return lines ? this.server.logOfLines(request, origin.path, lines, token) : [];
    }

    /** The revision is named, so that a commit made in the meantime cannot shift the lines. */
    protected async committedLines(origin: Target, { id, languageId }: LoggedDefinition): Promise<LinesInRevision | undefined> {
        const revision = origin.place.copy.status!.revision!;
        const reference = await this.models.createModelReference(await this.texts.fetch(origin, revision));
        try {
            const model = reference.object.textEditorModel;
            const base = await taggedText(this.tagService, model, languageId);
            if (!base) {
                throw new Error(`The base of ${origin.uri.path.base} has no outline.`);
            }
            const tag = findTag(base.tags, id);
            return tag && { revision, ...linesOf(tag, model, true) };
        } finally {
            reference.dispose();
        }
    }
}
