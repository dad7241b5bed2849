import { Click, EngineService, FoundSymbol, PlaceJumps, Settings, SymbolFinder } from '@ecb/core/lib/browser';
import { Excerpt } from '@ecb/index/lib/model/answers';
import { CancellationToken, ContributionProvider, Emitter, Event } from '@theia/core';
import { inject, injectable, named, postConstruct } from '@theia/core/shared/inversify';
import { XrefConfiguration } from '../../common/xref-preferences';
import { Cursor, CursorAnswer, CursorAnswers } from '../cursor-answer';
import { nameAtCursor } from '../places';

export const SYMBOLDEF = 'ecb-symboldef';

/** The cursor passes over these all the time, and that they have no definition is no news. */
const KEYWORD =
    /^(?:if|elif|else|for|while|do|switch|case|default|break|continue|return|goto|try|catch|finally|throw|new|const|let|var|static|void|int|char|long|struct|enum|class|def|fn|func|function|public|private|protected|import|export|async|await|in|of|true|false|null|unsigned)$/;

/** The definitions of a name, and the one that is shown. */
export interface Symbols {
    name: string;
    all: readonly FoundSymbol[];
    index: number;
    excerpt?: Excerpt;
}

@injectable()
export class SymboldefModel {
    @inject(CursorAnswers) protected readonly answers!: CursorAnswers;
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(PlaceJumps) protected readonly jumps!: PlaceJumps;
    @inject(Settings) protected readonly settings!: Settings<XrefConfiguration>;
    @inject(ContributionProvider) @named(SymbolFinder) protected readonly finders!: ContributionProvider<SymbolFinder>;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    answer!: CursorAnswer<Symbols>;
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

    /** With no direction, it reads the one that is shown again. */
    async step(direction: 1 | -1 | 0): Promise<void> {
        const symbols = this.answer.value;
        if (symbols?.all.length) {
            const index = (symbols.index = (symbols.index + direction + symbols.all.length) % symbols.all.length);
            const excerpt = await symbols.all[index].read();
            if (symbols.index === index) {
                symbols.excerpt = excerpt;
                this.onDidChangeEmitter.fire();
            }
        }
    }

    /** At the name, or at another line of the definition. */
    async open(click: Click, line?: number): Promise<void> {
        const { shown } = this;
        const then = this.answer.value?.excerpt?.position ?? shown?.position;
        // Its file may have changed since it was shown.
        const now = (await shown?.read())?.position ?? then;
        if (shown?.uri && then && now) {
            const offset = (line ?? then.line) - then.line;
            await this.jumps.go(shown.uri, offset === 0 ? now : { line: now.line + offset, character: 0 }, click);
        }
    }

    /** Off a name, the last one stays. */
    protected async find(
        { editor, position }: Cursor,
        token: CancellationToken,
        last: Symbols | undefined
    ): Promise<Symbols | undefined> {
        const name = nameAtCursor(editor, position);
        if (name && name.length < this.settings.get('ecb.symboldef.minLength')) {
            return last;
        }
        for (const finder of this.finders.getContributions().toSorted((left, right) => right.priority - left.priority)) {
            const all = await finder.find(editor, position, token);
            if (all.length > 0) {
                const keyOf = (symbol: FoundSymbol | undefined): string =>
                    `${symbol?.uri?.toString()} ${symbol?.position?.line} ${symbol?.name}`;
                // Moving within the name does not undo stepping.
                const stepped = last?.all.map(keyOf).join() === all.map(keyOf).join() ? last : { index: 0 };
                return { name: all[0].name, all, ...(await readStepped(all, stepped)) };
            }
        }
        return !name || KEYWORD.test(name) || isInProse(editor, position) ? last : { name, all: [], index: 0 };
    }
}

/** The user may step on while the definition is being read. */
async function readStepped(all: readonly FoundSymbol[], stepped: { index: number }): Promise<Pick<Symbols, 'index' | 'excerpt'>> {
    const { index } = stepped;
    const excerpt = await all[index].read();
    return index === stepped.index ? { index, excerpt } : readStepped(all, stepped);
}

function isInProse({ document: { textEditorModel: model } }: Cursor['editor'], { line, character }: Cursor['position']): boolean {
    const tokens = model.isDisposed() || line >= model.getLineCount() ? undefined : model.tokenization.getLineTokens(line + 1);
    // Zero is for all that is no comment, string or regexp.
    return Boolean(tokens?.getStandardTokenType(tokens.findTokenIndexAtOffset(character)));
}
