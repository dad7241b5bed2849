import { languageById } from '@ecb/tags/lib/languages';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { MonacoTextModelService } from '@theia/monaco/lib/browser/monaco-text-model-service';
import { TagService } from './tag-service';

/** If texts are opened faster than this, they are being restored or changed in bulk, and nobody is about to read them. */
const MIN_INTERVAL_MS = 500;

/** Asks for a file's tags as soon as its text is read, so that it is parsed while its editor is being built. */
@injectable()
export class EarlyTags implements FrontendApplicationContribution {
    @inject(MonacoTextModelService) protected readonly models!: MonacoTextModelService;
    @inject(TagService) protected readonly tagService!: TagService;

    onStart(): void {
        let lastAt = -Infinity;
        this.models.onDidCreate(document => {
            if (document.isResolved() && languageById(document.languageId)) {
                if (performance.now() - lastAt > MIN_INTERVAL_MS) {
                    void this.tagService.documentFor(document.textEditorModel).outline();
                }
                lastAt = performance.now();
            }
        });
    }
}
