import { Finder, pathOf, symbolKindOf, uriOf } from '@ecb/core/lib/browser';
import { familyOf, languageById } from '@ecb/tags/lib/languages';
import { CancellationToken, URI } from '@theia/core';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { SymbolInformation, SymbolKind, WorkspaceSymbolParams } from '@theia/core/shared/vscode-languageserver-protocol';
import * as monaco from '@theia/monaco-editor-core';
import { MonacoLanguages, WorkspaceSymbolProvider } from '@theia/monaco/lib/browser/monaco-languages';
import { DefinitionJumps } from '../definition-jumps';
import { placeIn } from '../places';
import { hasLanguageServer } from './language-servers';

/** Gives "Go to Symbol in Workspace" the definitions of each language that no server lists, as Find Anything ranks them. */
@injectable()
export class WorkspaceSymbols implements FrontendApplicationContribution, WorkspaceSymbolProvider {
    @inject(MonacoLanguages) protected readonly languages!: MonacoLanguages;
    @inject(Finder) protected readonly finder!: Finder;
    @inject(DefinitionJumps) protected readonly jumps!: DefinitionJumps;

    onStart(): void {
        this.languages.registerWorkspaceSymbolProvider(this);
    }

    async provideWorkspaceSymbols({ query }: WorkspaceSymbolParams, token: CancellationToken): Promise<SymbolInformation[]> {
        const answer = query.trim() ? await this.finder.find(query, {}, token) : undefined;
        const symbols = answer?.value.findings.flatMap(({ definition }) => definition ?? []);
        const models = this.languages.workspaceSymbolProviders.length > 1 ? monaco.editor.getModels() : [];
        const served = models
            .filter(model => hasLanguageServer(model, 'definitionProvider'))
            .map(model => familyOfId(model.getLanguageId()));
        return (symbols ?? [])
            .filter(({ language = '' }) => !served.includes(familyOfId(language)))
            .map(symbol => {
                const start = { line: symbol.line, character: symbol.character };
                return {
                    name: symbol.name,
                    // The Language Server Protocol numbers the kinds from one.
                    kind: (symbolKindOf(symbol) + 1) as SymbolKind,
                    containerName: symbol.scope,
                    location: { uri: uriOf(symbol.path).toString(), range: { start, end: start } }
                };
            });
    }

    /** Theia calls this just before it opens the symbol. ECB jumps there first, so that Back can return from the jump. */
    async resolveWorkspaceSymbol(symbol: SymbolInformation): Promise<SymbolInformation> {
        const uri = new URI(symbol.location.uri);
        void this.finder.noteChoice({ path: pathOf(uri), name: symbol.name });
        await this.jumps.goTo(placeIn(uri, symbol.location.range.start), {});
        return symbol;
    }
}

function familyOfId(id: string): string {
    const language = languageById(id);
    return language ? familyOf(language) : id;
}
