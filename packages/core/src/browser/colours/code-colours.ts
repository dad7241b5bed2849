import { Emitter, Event, URI } from '@theia/core';
import { injectable, postConstruct } from '@theia/core/shared/inversify';
import { URI as MonacoUri } from '@theia/monaco-editor-core/esm/vs/base/common/uri';
import { TokenMetadata } from '@theia/monaco-editor-core/esm/vs/editor/common/encodedTokenAttributes';
import { IState, TokenizationRegistry } from '@theia/monaco-editor-core/esm/vs/editor/common/languages';
import { ILanguageService } from '@theia/monaco-editor-core/esm/vs/editor/common/languages/language';
import { StandaloneServices } from '@theia/monaco-editor-core/esm/vs/editor/standalone/browser/standaloneServices';
import { Span } from '../../common/tree/row';

const OTHER_NAMES = new Map(Object.entries({ shell: 'shellscript', golang: 'go', make: 'makefile', objc: 'objective-c' }));

/** Colours lines as an editor would, without opening their file. Until a language's grammar has loaded, they are plain. */
@injectable()
export class CodeColours {
    protected readonly onDidChangeEmitter = new Emitter<void>();
    /** Fires when a grammar has loaded or the theme has changed. */
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    /** Grows whenever the colours change, so that callers can tell that their spans are out of date. */
    version = 0;

    @postConstruct()
    protected init(): void {
        TokenizationRegistry.onDidChange(() => {
            this.version++;
            this.onDidChangeEmitter.fire();
        });
    }

    /** Chooses a language by the file's name alone, without reading the file. */
    languageOf(uri: URI): string | undefined {
        return (
            StandaloneServices.get(ILanguageService).guessLanguageIdByFilepathOrFirstLine(MonacoUri.parse(uri.toString())) ??
            undefined
        );
    }

    /** Chooses a language by its id, its name or one of its extensions, as the fence of a block of code may give them. */
    languageNamed(name: string): string | undefined {
        const languages = StandaloneServices.get(ILanguageService);
        const id = OTHER_NAMES.get(name) ?? name;
        return languages.isRegisteredLanguageId(id)
            ? id
            : (languages.getLanguageIdByLanguageName(name) ?? this.languageOf(new URI(`code.${encodeURIComponent(name)}`)));
    }

    /** Colours consecutive lines. The first line is assumed to start outside any comment or string. */
    spansOf(lines: readonly string[], languageId: string | undefined): Span[][] {
        return [...this.eachLine(lines, languageId)];
    }

    /** Does the same as `spansOf` one line at a time, so that the caller can pause in a long text. */
    *eachLine(lines: readonly string[], languageId: string | undefined): Generator<Span[], void> {
        const languages = StandaloneServices.get(ILanguageService);
        const tokenizer = languageId === undefined ? undefined : TokenizationRegistry.get(languageId);
        if (!tokenizer) {
            if (languageId && languages.isRegisteredLanguageId(languageId)) {
                languages.requestRichLanguageFeatures(languageId);
            }
            return yield* lines.map(text => [{ text, className: 'mtk1' }]);
        }
        let state: IState = tokenizer.getInitialState();
        for (const line of lines) {
            const { tokens, endState } = tokenizer.tokenizeEncoded(line, true, state);
            state = endState;
            yield Array.from({ length: tokens.length / 2 }, (_, index) => ({
                text: line.slice(tokens[2 * index], tokens[2 * index + 2]),
                className: TokenMetadata.getClassNameFromMetadata(tokens[2 * index + 1])
            }));
        }
    }
}
