import { EngineService, OUTPUT_SCHEMES, pathOf, Token } from '@ecb/core/lib/browser';
import { Hit } from '@ecb/index/lib/model/answers';
import { Place } from '@ecb/index/lib/model/definition';
import { counted } from '@ecb/index/lib/support/wording';
import { CancellationTokenSource, CommandService, MessageService } from '@theia/core';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import * as monaco from '@theia/monaco-editor-core';
import { FROM_INDEX, hasLanguageServer } from '../editor/language-servers';
import { locationAt, placeInModel } from '../places';
import { CODE_LANGUAGES } from './code-languages';
import { FIND_REFERENCES } from './reference-commands';

type Model = monaco.editor.ITextModel;

/** Monaco's peek cannot show references as they come, so the user waits for all of them. */
const MAX_PEEKED = 5000;
const NOTICE_MS = 8000;

/** Answers Monaco's peek at references and its highlights of a name from the index, where no language server does. */
@injectable()
export class ReferenceProviders implements FrontendApplicationContribution {
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(MessageService) protected readonly messages!: MessageService;
    @inject(CommandService) protected readonly commands!: CommandService;

    onStart(): void {
        const own = { [FROM_INDEX]: true };
        // References are offered for all languages, because a visited tags file may know any of them.
        monaco.languages.registerReferenceProvider('*', {
            ...own,
            provideReferences: (model, position, _, token) => this.references(model, position, token)
        });
        monaco.languages.registerDocumentHighlightProvider(CODE_LANGUAGES, {
            ...own,
            provideDocumentHighlights: (model, position, token) => this.highlights(model, position, token)
        });
    }

    protected answers(model: Model): boolean {
        return !OUTPUT_SCHEMES.includes(model.uri.scheme) && !hasLanguageServer(model, 'referenceProvider');
    }

    /** Gives only the certain references, because the peek has no way to mark the others. */
    protected async references(model: Model, position: monaco.Position, token: Token): Promise<monaco.languages.Location[]> {
        if (!this.answers(model)) {
            return [];
        }
        const place = placeInModel(model, position);
        const locations: monaco.languages.Location[] = [];
        let possible = 0;
        const search = new CancellationTokenSource();
        token.onCancellationRequested(() => search.cancel());
        await this.engine.stream(
            'referencesAt',
            [place],
            files => {
                for (const { uri, hits } of files) {
                    const certain = hits.filter(hit => hit.certainty === 'certain');
                    certain.forEach(hit => locations.push(locationAt({ ...hit, path: pathOf(uri) }, hit.length)));
                    possible += hits.length - certain.length;
                }
                if (locations.length > MAX_PEEKED) {
                    search.cancel();
                }
            },
            search.token
        );
        if (locations.length > MAX_PEEKED) {
            void this.offerList(`The peek shows only ${MAX_PEEKED.toLocaleString('en')} references.`, place);
        } else if (possible > 0 && !token.isCancellationRequested) {
            void this.offerList(`The peek leaves out ${counted(possible, 'possible reference')}.`, place);
        }
        return locations.slice(0, MAX_PEEKED);
    }

    protected async offerList(message: string, place: Place): Promise<void> {
        if (await this.messages.info(message, { timeout: NOTICE_MS }, 'Find References')) {
            await this.commands.executeCommand(FIND_REFERENCES, place);
        }
    }

    /** Without an answer, as in a comment, Monaco asks the next provider. The last of those highlights all words of that spelling. */
    protected async highlights(
        model: Model,
        position: monaco.Position,
        token: Token
    ): Promise<monaco.languages.DocumentHighlight[] | undefined> {
        const place = placeInModel(model, position);
        // A failure is not shown, because the user has only moved the cursor.
        const hits = this.answers(model) ? await this.engine.ask('usesInFile', [place], token).catch(() => undefined) : undefined;
        return hits?.length
            ? hits.map(hit => ({ range: locationAt({ ...place, ...hit }, hit.length).range, kind: highlightKindOf(hit) }))
            : undefined;
    }
}

/** A possible use looks like a word that only has the same spelling. */
function highlightKindOf({ certainty, access }: Hit): monaco.languages.DocumentHighlightKind {
    const { Text, Read, Write } = monaco.languages.DocumentHighlightKind;
    return certainty === 'possible' ? Text : access === 'write' ? Write : Read;
}
