import { OUTPUT_SCHEMES, symbolKindOf, TagService, toMonacoRange } from '@ecb/core/lib/browser';
import { FROM_TAGS, pluginSymbolProviders } from '@ecb/core/lib/browser/fallbacks/plugin-symbols';
import { remembered } from '@ecb/tags/lib/model/maps';
import { signatureOf } from '@ecb/tags/lib/model/signature';
import { Outline, Tag } from '@ecb/tags/lib/model/tag';
import { Disposable } from '@theia/core';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { timeout } from '@theia/core/lib/common/promise-util';
import { inject, injectable } from '@theia/core/shared/inversify';
import * as monaco from '@theia/monaco-editor-core';
import { ITextModel } from '@theia/monaco-editor-core/esm/vs/editor/common/model';
import { ILanguageFeaturesService } from '@theia/monaco-editor-core/esm/vs/editor/common/services/languageFeatures';
import { StandaloneServices } from '@theia/monaco-editor-core/esm/vs/editor/standalone/browser/standaloneServices';
import { allTags } from '../common/tag-search';

type Model = monaco.editor.ITextModel & ITextModel;

/** A file with more tags gets no symbols, because Monaco and the breadcrumbs rebuild all symbols after each edit. */
const MAX_SYMBOLS = 20_000;
/** Monaco and the breadcrumbs ask for symbols at each key. They wait this long, so that Methods is updated first. */
const EDIT_DELAY_MS = 200;

/** Gives tags to Go to Symbol, the breadcrumbs and sticky scroll, in each language for which no plugin has symbols. */
@injectable()
export class TagSymbols implements FrontendApplicationContribution {
    @inject(TagService) protected readonly tagService!: TagService;

    protected readonly registrations = new Map<string, Disposable>();
    protected readonly symbols = new WeakMap<Outline, monaco.languages.DocumentSymbol[]>();
    protected readonly askedVersions = new WeakMap<Model, { version: number; due: number }>();

    onStart(): void {
        const update = (): void => queueMicrotask(() => this.register());
        StandaloneServices.get(ILanguageFeaturesService).documentSymbolProvider.onDidChange(update);
        monaco.editor.onDidCreateModel(update);
        monaco.editor.onDidChangeModelLanguage(update);
        update();
    }

    /**
     * Registers a provider only for the languages that need one. A second provider would make Monaco put a plugin's symbols under
     * a heading, even if it returned no symbols.
     */
    protected register(): void {
        const models = (monaco.editor.getModels() as Model[]).filter(({ uri }) => !OUTPUT_SCHEMES.includes(uri.scheme));
        for (const language of new Set(models.map(model => model.getLanguageId()))) {
            const isNeeded = models.some(
                model => model.getLanguageId() === language && pluginSymbolProviders(model).length === 0
            );
            if (!isNeeded) {
                this.registrations.get(language)?.dispose();
                this.registrations.delete(language);
            } else if (!this.registrations.has(language)) {
                const provider = { [FROM_TAGS]: true, provideDocumentSymbols: this.provide.bind(this) };
                this.registrations.set(language, monaco.languages.registerDocumentSymbolProvider(language, provider));
            }
        }
    }

    protected async provide(
        given: monaco.editor.ITextModel,
        token: monaco.CancellationToken
    ): Promise<monaco.languages.DocumentSymbol[]> {
        const model = given as Model;
        await this.editsRest(model);
        const isUnwanted = token.isCancellationRequested || model.isDisposed();
        if (isUnwanted || OUTPUT_SCHEMES.includes(model.uri.scheme) || pluginSymbolProviders(model).length > 0) {
            return [];
        }
        const result = await this.tagService.documentFor(model).outline();
        if (result.status !== 'ready') {
            return [];
        }
        // Methods draws its rows in the task in which the tags arrive, so this waits for the next task.
        await timeout(0);
        const { outline } = result;
        return remembered(this.symbols, outline, () =>
            allTags(outline.tags).length > MAX_SYMBOLS ? [] : symbolsOf(outline.tags, outline.language)
        );
    }

    protected async editsRest(model: Model): Promise<void> {
        const version = model.getVersionId();
        const asked = this.askedVersions.get(model);
        const due = asked?.version === version ? asked.due : performance.now() + (asked ? EDIT_DELAY_MS : 0);
        this.askedVersions.set(model, { version, due });
        await timeout(Math.max(0, due - performance.now()));
    }
}

function symbolsOf(tags: readonly Tag[], language: string): monaco.languages.DocumentSymbol[] {
    return tags
        .filter(({ kind }) => kind !== 'include')
        .map(tag => ({
            name: tag.name,
            detail: signatureOf(tag, language),
            containerName: tag.owner,
            kind: symbolKindOf(tag),
            tags: [],
            range: toMonacoRange(tag.range),
            selectionRange: toMonacoRange(tag.selectionRange),
            children: symbolsOf(tag.children ?? [], language)
        }));
}
