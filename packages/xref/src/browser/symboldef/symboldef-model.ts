import { Click, EngineService, FoundSymbol, PlaceJumps, Settings, SymbolFinder, TabWidths } from '@ecb/core/lib/browser';
import { CancellationToken, ContributionProvider, Emitter, Event } from '@theia/core';
import { inject, injectable, named, postConstruct } from '@theia/core/shared/inversify';
import { ShownExcerpt, ShownSymbols, stepSymbols, symbolsAfterMove, WordAtCursor } from '../../common/shown-symbols';
import { XrefConfiguration } from '../../common/xref-preferences';
import { Cursor, CursorAnswer, CursorAnswers } from '../cursor-answer';
import { nameAtCursor } from '../places';

export const SYMBOLDEF = 'ecb-symboldef';

/** What Symboldef shows, and its commands. It follows the cursor unless it is pinned. */
@injectable()
export class SymboldefModel {
    @inject(CursorAnswers) protected readonly answers!: CursorAnswers;
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(PlaceJumps) protected readonly jumps!: PlaceJumps;
    @inject(TabWidths) protected readonly tabWidths!: TabWidths;
    @inject(Settings) protected readonly settings!: Settings<XrefConfiguration>;
    @inject(ContributionProvider) @named(SymbolFinder) protected readonly finders!: ContributionProvider<SymbolFinder>;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    answer!: CursorAnswer<ShownSymbols>;
    isPinned = false;

    @postConstruct()
    protected init(): void {
        this.answer = this.answers.create(SYMBOLDEF, (cursor, token, last) => this.find(cursor, token, last));
        this.answer.isHeld = () => this.isPinned;
        this.engine.onDidChange(() => this.isPinned && this.step(0).catch(console.error));
        this.answer.onDidChange(() => void this.onDidChangeEmitter.fire());
    }

    get shown(): FoundSymbol | undefined {
        const symbols = this.answer.value;
        return symbols?.all[symbols.index];
    }

    togglePin(): void {
        this.isPinned = !this.isPinned;
        this.answer.takeCursor();
        this.onDidChangeEmitter.fire();
    }

    async step(direction: 1 | -1 | 0): Promise<void> {
        const symbols = this.answer.value;
        if (symbols?.all.length) {
            await stepSymbols(symbols, direction);
            this.onDidChangeEmitter.fire();
        }
    }

    /** Opens the shown definition at its name, or at another of its lines. */
    async open(click: Click, line?: number): Promise<void> {
        const { shown } = this;
        const then = this.answer.value?.excerpt?.position ?? shown?.position;
        // The definition is read again, because its file may have changed since it was shown.
        const now = (await shown?.read())?.position ?? then;
        if (shown?.uri && then && now) {
            const offset = (line ?? then.line) - then.line;
            await this.jumps.go(shown.uri, offset === 0 ? now : { line: now.line + offset, character: 0 }, click);
        }
    }

    protected find(
        { editor, position }: Cursor,
        token: CancellationToken,
        last?: ShownSymbols
    ): Promise<ShownSymbols | undefined> {
        const finders = this.finders.getContributions().toSorted((left, right) => right.priority - left.priority);
        const word: WordAtCursor = {
            name: nameAtCursor(editor, position),
            minLength: this.settings.get('ecb.symboldef.minLength'),
            finders: finders.map(
                finder => async () => (await finder.find(editor, position, token)).map(found => this.withTabWidth(found))
            ),
            isInProse: () => isInProse(editor, position)
        };
        return symbolsAfterMove(word, last);
    }

    protected withTabWidth(symbol: FoundSymbol): FoundSymbol {
        const read = async (): Promise<ShownExcerpt | undefined> => {
            const excerpt = await symbol.read();
            return symbol.uri && excerpt?.lines.some(line => line.includes('\t'))
                ? { ...excerpt, tabWidth: await this.tabWidths.forExcerpt(symbol.uri, excerpt.language) }
                : excerpt;
        };
        return { ...symbol, read };
    }
}

function isInProse({ document: { textEditorModel: model } }: Cursor['editor'], { line, character }: Cursor['position']): boolean {
    const tokens = model.isDisposed() || line >= model.getLineCount() ? undefined : model.tokenization.getLineTokens(line + 1);
    // The type is zero for every token that is no comment, string or regexp.
    return Boolean(tokens?.getStandardTokenType(tokens.findTokenIndexAtOffset(character)));
}
