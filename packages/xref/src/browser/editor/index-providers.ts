import { EngineService, OUTPUT_SCHEMES, symbolKindOf, Token, toMonacoRange } from '@ecb/core/lib/browser';
import { Definition } from '@ecb/index/lib/model/definition';
import { isDocument, LANGUAGES } from '@ecb/tags/lib/languages';
import { signatureOf } from '@ecb/tags/lib/model/signature';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import * as monaco from '@theia/monaco-editor-core';
import { hoverNote, hoverText, isOnDefinition } from '../../common/hover-text';
import { hasOnlyNamesakes, remarkOn } from '../../common/reasons';
import { DefinitionJumps } from '../definition-jumps';
import { LibraryFiles } from '../library-files';
import { locationOfName, placeInModel } from '../places';
import { Feature, FROM_INDEX, hasLanguageServer } from './language-servers';

type Model = monaco.editor.ITextModel;

/** Gives Monaco definitions, implementations, hovers and completions from the index, where no language server does. */
@injectable()
export class IndexProviders implements FrontendApplicationContribution {
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(DefinitionJumps) protected readonly jumps!: DefinitionJumps;
    @inject(LibraryFiles) protected readonly libraries!: LibraryFiles;

    onStart(): void {
        const { languages } = monaco;
        const code = LANGUAGES.filter(language => !isDocument(language)).flatMap(({ id, aliases = [] }) => [id, ...aliases]);
        const own = { [FROM_INDEX]: true };
        // Definitions are offered for all languages, because a visited tags file may know any of them.
        languages.registerDefinitionProvider('*', {
            ...own,
            provideDefinition: (model, position, token) => this.definitions(model, position, token)
        });
        languages.registerImplementationProvider(code, {
            ...own,
            provideImplementation: (model, position, token) => this.implementations(model, position, token)
        });
        languages.registerHoverProvider(code, {
            ...own,
            provideHover: (model, position, token) => this.hover(model, position, token)
        });
        languages.registerCompletionItemProvider(code, {
            ...own,
            triggerCharacters: ['.', '>', ':'],
            provideCompletionItems: (model, position, context, token) => this.completions(model, position, context, token)
        });
    }

    protected answers(model: Model, feature: Feature): boolean {
        return !OUTPUT_SCHEMES.includes(model.uri.scheme) && !hasLanguageServer(model, feature);
    }

    protected async definitions(model: Model, position: monaco.Position, token: Token): Promise<monaco.languages.LocationLink[]> {
        const found = this.answers(model, 'definitionProvider')
            ? await this.engine.ask('definitionsAt', [placeInModel(model, position)], token)
            : undefined;
        const candidates = (found?.candidates ?? []).slice(0, found?.isClear ? 1 : undefined);
        this.libraries.note(candidates);
        return candidates.map(candidate => ({
            ...locationOfName(candidate),
            originSelectionRange: found && toMonacoRange(found.range)
        }));
    }

    protected async implementations(model: Model, position: monaco.Position, token: Token): Promise<monaco.languages.Location[]> {
        const found = this.answers(model, 'implementationProvider')
            ? await this.engine.ask('relatedAt', [placeInModel(model, position), 'implementations'], token)
            : undefined;
        return (found?.items ?? []).map(({ definition }) => locationOfName(definition));
    }

    protected async hover(model: Model, position: monaco.Position, token: Token): Promise<monaco.languages.Hover | undefined> {
        const place = placeInModel(model, position);
        const found = this.answers(model, 'hoverProvider') ? await this.engine.ask('definitionsAt', [place], token) : undefined;
        if (!found || (isOnDefinition(found, place.path) && !found.outside)) {
            return undefined;
        }
        // A namesake's text is left out, since a reader would take it for the definition.
        const [first] = hasOnlyNamesakes(found) ? [] : found.candidates;
        const remark = found.outside && remarkOn(found.name, { ...found, candidates: [] });
        const excerpt = first && (await this.engine.ask('excerptOf', [first], token));
        const note = excerpt ? hoverNote(found, this.jumps.whereIs(first), this.engine.status.isComplete) : '';
        const contents = hoverText(excerpt ?? {}, note, remark).map(value => ({ value }));
        return contents.length > 0 ? { range: toMonacoRange(found.range), contents } : undefined;
    }

    protected async completions(
        model: Model,
        position: monaco.Position,
        { triggerCharacter }: monaco.languages.CompletionContext,
        token: Token
    ): Promise<monaco.languages.CompletionList | undefined> {
        const found = this.answers(model, 'completionProvider')
            ? await this.engine.ask('completionsAt', [placeInModel(model, position)], token)
            : undefined;
        if (!found || (triggerCharacter && !found.areMembers)) {
            return undefined;
        }
        const replace = toMonacoRange(found.range);
        const range = { replace, insert: replace.setEndPosition(position.lineNumber, position.column) };
        const suggestions = found.items.map((item, order) => ({
            label: { label: item.name, detail: signatureOf(item, item.language ?? '') },
            kind: completionKindOf(item),
            insertText: item.name,
            sortText: String(order).padStart(4, '0'),
            range
        }));
        return { suggestions, incomplete: found.isCut };
    }
}

function completionKindOf(definition: Definition): monaco.languages.CompletionItemKind {
    const { CompletionItemKind, SymbolKind } = monaco.languages;
    const name = SymbolKind[symbolKindOf(definition)];
    return name in CompletionItemKind ? CompletionItemKind[name as keyof typeof CompletionItemKind] : CompletionItemKind.Module;
}
