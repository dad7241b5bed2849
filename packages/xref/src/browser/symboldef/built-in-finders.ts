import { EngineService, FoundSymbol, SymbolFinder, uriOf } from '@ecb/core/lib/browser';
import { Position } from '@ecb/tags/lib/model/tag';
import { CancellationToken, URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { Position as MonacoPosition } from '@theia/monaco-editor-core/esm/vs/editor/common/core/position';
import { ILanguageFeaturesService } from '@theia/monaco-editor-core/esm/vs/editor/common/services/languageFeatures';
import { getDefinitionsAtPosition } from '@theia/monaco-editor-core/esm/vs/editor/contrib/gotoSymbol/browser/goToSymbol';
import { StandaloneServices } from '@theia/monaco-editor-core/esm/vs/editor/standalone/browser/standaloneServices';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { reasonText, remarkOn } from '../../common/reasons';
import { hasLanguageServer } from '../editor/language-servers';
import { LibraryFiles } from '../library-files';
import { placeIn } from '../places';

@injectable()
export class IndexFinder implements SymbolFinder {
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(LibraryFiles) protected readonly libraries!: LibraryFiles;

    readonly priority = 0;

    async find(editor: MonacoEditor, position: Position, token: CancellationToken): Promise<FoundSymbol[]> {
        const found = await this.engine.ask('definitionsAt', [placeIn(editor.uri, position)], token);
        if (!found) {
            return [];
        }
        const remark = remarkOn(found.name, found);
        if (found.candidates.length === 0) {
            return remark ? [{ name: found.name, remark, read: async () => undefined }] : [];
        }
        this.libraries.note(found.candidates);
        return found.candidates.map(candidate => ({
            name: candidate.name,
            uri: uriOf(candidate.path),
            position: { line: candidate.line, character: candidate.character },
            note: reasonText(candidate),
            remark,
            read: () => this.engine.ask('excerptOf', [candidate])
        }));
    }
}

@injectable()
export class LanguageServerFinder implements SymbolFinder {
    @inject(EngineService) protected readonly engine!: EngineService;

    readonly priority = 100;

    async find(
        { document: { textEditorModel: model } }: MonacoEditor,
        { line, character }: Position,
        token: CancellationToken
    ): Promise<FoundSymbol[]> {
        const at = new MonacoPosition(line + 1, character + 1);
        const { definitionProvider } = StandaloneServices.get(ILanguageFeaturesService);
        const links = hasLanguageServer(model, 'definitionProvider')
            ? await getDefinitionsAtPosition(definitionProvider, model, at, false, token)
            : [];
        return links.map(link => {
            const { startLineNumber, startColumn } = link.targetSelectionRange ?? link.range;
            const name = model.getWordAtPosition(at)?.word ?? '';
            const uri = new URI(link.uri.toString());
            const position = { line: startLineNumber - 1, character: startColumn - 1 };
            // The name need not be what stands there, so it must not be looked for.
            const read = (): ReturnType<FoundSymbol['read']> =>
                this.engine.ask('excerptOf', [{ ...placeIn(uri, position), name: '', kind: 'variable' }]);
            return { name, uri, position, note: 'from the language server', read };
        });
    }
}
