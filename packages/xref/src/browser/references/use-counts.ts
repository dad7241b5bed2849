import {
    EcbCommand,
    EcbCommandContribution,
    EngineService,
    errorText,
    OUTPUT_SCHEMES,
    Serial,
    TagService,
    Token
} from '@ecb/core/lib/browser';
import { Place } from '@ecb/index/lib/model/definition';
import { Disposable, DisposableCollection, URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import * as monaco from '@theia/monaco-editor-core';
import { MonacoWorkspace } from '@theia/monaco/lib/browser/monaco-workspace';
import { countedTags } from '../../common/references/counted-tags';
import { useCountLabel } from '../../common/references/symbol-wording';
import { locationAt, placeIn } from '../places';
import { CODE_LANGUAGES } from './code-languages';
import { FIND_REFERENCES, REFERENCES_MENU } from './reference-commands';

interface CountLens extends monaco.languages.CodeLens {
    place: Place;
    prefix: string;
}

/** Shows the number of uses above each definition, while the user has that turned on. Monaco asks only for the lines in view. */
@injectable()
export class UseCounts implements EcbCommandContribution {
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(TagService) protected readonly tags!: TagService;
    @inject(MonacoWorkspace) protected readonly workspace!: MonacoWorkspace;

    protected registration: Disposable | undefined;
    /** Each count goes through the whole tree. They run one at a time, so that a list of references never waits for many. */
    protected readonly counts = new Serial();

    commands(): EcbCommand[] {
        return [
            {
                id: 'ecb.find.toggleUseCounts',
                label: 'Show Numbers of Uses',
                keys: 'j u',
                menu: REFERENCES_MENU,
                isToggled: () => this.registration !== undefined,
                execute: () => this.toggle()
            }
        ];
    }

    protected toggle(): void {
        this.registration?.dispose();
        this.registration = this.registration ? undefined : this.register();
    }

    protected register(): Disposable {
        const changes = new monaco.Emitter<monaco.languages.CodeLensProvider>();
        const provider: monaco.languages.CodeLensProvider = {
            onDidChange: changes.event,
            provideCodeLenses: async model => ({ lenses: await this.lensesOf(model) }),
            resolveCodeLens: (_, lens, token) => this.counts.run(() => this.resolve(lens as CountLens, token))
        };
        return new DisposableCollection(
            changes,
            monaco.languages.registerCodeLensProvider(CODE_LANGUAGES, provider),
            this.engine.onDidChange(({ isComplete }) => isComplete && changes.fire(provider))
        );
    }

    protected async lensesOf({ uri }: monaco.editor.ITextModel): Promise<CountLens[]> {
        const document = OUTPUT_SCHEMES.includes(uri.scheme) ? undefined : this.workspace.getTextDocument(uri.toString());
        const result = document && (await this.tags.documentFor(document.textEditorModel).outline());
        return countedTags(result?.status === 'ready' ? result.outline.tags : []).map(({ position, prefix }) => {
            const place = placeIn(new URI(uri.toString()), position);
            return { range: locationAt(place, 0).range, place, prefix };
        });
    }

    protected async resolve(lens: CountLens, token: Token): Promise<CountLens> {
        const { place, prefix } = lens;
        const labelled = (label: string, tooltip: string): CountLens => ({
            ...lens,
            command: { id: FIND_REFERENCES, title: prefix + label, tooltip, arguments: [place] }
        });
        try {
            const count = await this.engine.ask('countUsesAt', [place], token);
            return count ? labelled(useCountLabel(count, this.engine.status.isComplete), 'List the references') : lens;
        } catch (error) {
            return labelled('uses unknown', errorText(error));
        }
    }
}
