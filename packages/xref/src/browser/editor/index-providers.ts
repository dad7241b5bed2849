import { EngineService, OUTPUT_SCHEMES, pathOf, symbolKindOf, Token, toMonacoRange } from '@ecb/core/lib/browser';
import { Definition } from '@ecb/index/lib/model/definition';
import { isDocument, LANGUAGES } from '@ecb/tags/lib/languages';
import { signatureOf } from '@ecb/tags/lib/model/signature';
import { CancellationTokenSource, MessageService } from '@theia/core';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import * as monaco from '@theia/monaco-editor-core';
import { hoverNote, hoverText, isOnDefinition } from '../../common/hover-text';
import { DefinitionJumps } from '../definition-jumps';
import { locationAt, placeInModel } from '../places';
import { Feature, FROM_INDEX, hasLanguageServer } from './language-servers';

type Model = monaco.editor.ITextModel;

/** Monaco's peek cannot show references as they come, so the user waits for all of them. */
const MAX_PEEKED = 5000;

/** Answers Monaco's peek, Ctrl+click, hover and completion from the index, where no language server does. */
@injectable()
export class IndexProviders implements FrontendApplicationContribution {
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(DefinitionJumps) protected readonly jumps!: DefinitionJumps;
    @inject(MessageService) protected readonly messages!: MessageService;

    onStart(): void {
        const { languages } = monaco;
        const code = LANGUAGES.filter(language => !isDocument(language)).flatMap(({ id, aliases = [] }) => [id, ...aliases]);
        const own = { [FROM_INDEX]: true };
        // Definitions and references are offered for all languages, because a visited tags file may know any of them.
        languages.registerDefinitionProvider('*', {
            ...own,
            provideDefinition: (model, position, token) => this.definitions(model, position, token)
        });
        languages.registerReferenceProvider('*', {
            ...own,
            provideReferences: (model, position, _, token) => this.references(model, position, token)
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
        return (found?.candidates ?? []).slice(0, found?.isClear ? 1 : undefined).map(candidate => ({
            ...locationAt(candidate, candidate.specifier === 'file' ? 0 : candidate.name.length),
            originSelectionRange: found && toMonacoRange(found.range)
        }));
    }

    protected async references(model: Model, position: monaco.Position, token: Token): Promise<monaco.languages.Location[]> {
        const locations: monaco.languages.Location[] = [];
        const search = new CancellationTokenSource();
        token.onCancellationRequested(() => search.cancel());
        if (this.answers(model, 'referenceProvider')) {
            await this.engine.stream(
                'referencesAt',
                [placeInModel(model, position)],
                files => {
                    files.forEach(({ uri, hits }) =>
                        hits.forEach(hit => locations.push(locationAt({ ...hit, path: pathOf(uri) }, hit.length)))
                    );
                    if (locations.length > MAX_PEEKED) {
                        search.cancel();
                    }
                },
                search.token
            );
        }
        if (locations.length > MAX_PEEKED) {
            void this.messages.info(
                `The peek shows only ${MAX_PEEKED.toLocaleString('en')} references. Find References lists more.`,
                { timeout: 5000 }
            );
        }
        return locations.slice(0, MAX_PEEKED);
    }

    protected async hover(model: Model, position: monaco.Position, token: Token): Promise<monaco.languages.Hover | undefined> {
        const place = placeInModel(model, position);
        const found = this.answers(model, 'hoverProvider') ? await this.engine.ask('definitionsAt', [place], token) : undefined;
        const [first] = found?.candidates ?? [];
        if (!found || !first || isOnDefinition(found, place.path)) {
            return undefined;
        }
        const excerpt = await this.engine.ask('excerptOf', [first], token);
        const note = hoverNote(found, this.jumps.whereIs(first), this.engine.status.isComplete);
        return excerpt && { range: toMonacoRange(found.range), contents: hoverText(excerpt, note).map(value => ({ value })) };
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
