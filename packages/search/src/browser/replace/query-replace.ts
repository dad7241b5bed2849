import { EditWindows, errorText, Narrowing, Serial } from '@ecb/core/lib/browser';
import { Disposable, Emitter, Event, URI } from '@theia/core';
import { EncodingService } from '@theia/core/lib/common/encoding-service';
import { inject, injectable } from '@theia/core/shared/inversify';
import { ignoresCase } from '../../common/pattern';
import { groupNamesOf } from '../../common/replace/match-values';
import { Answer, answer, FIRST_STATE, halted, phaseOf, replacedCount, withFile } from '../../common/replace/replace-machine';
import { Replacement } from '../../common/replace/replacement';
import { SearchBar } from '../bar/search-bar';
import { MatchView } from '../editor/match-view';
import { CHANGED, MatchSource } from './match-sources';
import { ReplacedFile, TrackedMatch } from './replaced-file';

/** Each changed file has an editor until it is saved and closed, and each editor makes the next one slower. */
export const MAX_CHANGED_FILES = 500;

/** What replacing a match would give, or why it cannot be done. */
export type Preview = { text: string } | { obstacle: string } | { failure: string };

/** One query-replace. It takes answers in the order in which they are typed, and makes the edits that the machine asks for. */
@injectable()
export class QueryReplace implements Disposable {
    @inject(EditWindows) protected readonly editWindows!: EditWindows;
    @inject(Narrowing) protected readonly narrowing!: Narrowing;
    @inject(EncodingService) protected readonly encodings!: EncodingService;
    @inject(SearchBar) protected readonly bar!: SearchBar;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    state = FIRST_STATE;
    source!: MatchSource;
    replacement!: Replacement;
    keepsCase = true;
    /** Why the last answer was refused, or why the replace has ended early. */
    failure: string | undefined;
    readonly matches: TrackedMatch[] = [];
    readonly skipped: { uri: URI; cause: string; count: number }[] = [];

    protected readonly refused = new Map<TrackedMatch, string>();
    protected readonly answers = new Serial();
    protected view: MatchView | undefined;
    protected isDisposed = false;

    get current(): TrackedMatch | undefined {
        return phaseOf(this.state) === 'asking' && !this.state.isAutomatic ? this.matches[this.state.at] : undefined;
    }

    get changedFiles(): Set<ReplacedFile> {
        return new Set(this.state.made.map(([first]) => this.matches[first].file));
    }

    start(source: MatchSource): Promise<void> {
        this.source = source;
        return this.enqueue(async () => undefined);
    }

    /** Throws if it can never work. */
    setReplacement(text: string, keepsCase: boolean): void {
        this.replacement = new Replacement(text, groupNamesOf(this.source.pattern));
        this.keepsCase = keepsCase;
        this.failure = undefined;
        this.mark();
    }

    answer(given: Answer): Promise<void> {
        return this.enqueue(() => this.apply(given));
    }

    preview(match: TrackedMatch, counter = replacedCount(this.state)): Preview {
        const { pattern } = this.source;
        if (match.hasChanged || match.isReplaced) {
            return { obstacle: match.hasChanged ? CHANGED : 'replaced already' };
        }
        try {
            const keepsCase = this.keepsCase && pattern !== undefined && ignoresCase(pattern);
            const text = this.replacement.textFor({ groups: match.groups, counter }, keepsCase);
            const encoding = match.file.document.getEncoding() ?? 'utf8';
            return this.canEncode(text, encoding) ? { text } : { obstacle: `${encoding} cannot hold the replacement` };
        } catch (error) {
            return { failure: `The replacement fails on line ${match.file.rangeOf(match).startLineNumber}: ${errorText(error)}` };
        }
    }

    dispose(): void {
        if (!this.isDisposed) {
            this.isDisposed = true;
            this.refused.forEach((cause, { file, isReplaced }) => !isReplaced && this.skip(file.uri, cause, 1));
            [this.source, this.view, ...new Set(this.matches.map(({ file }) => file))].forEach(part => part?.dispose());
        }
    }

    protected get isOver(): boolean {
        return this.isDisposed || phaseOf(this.state) === 'ended';
    }

    protected skip(uri: URI, cause: string, count: number): void {
        const entry = this.skipped.find(each => each.cause === cause && each.uri.isEqual(uri));
        if (entry) {
            entry.count += count;
        } else if (count > 0) {
            this.skipped.push({ uri, cause, count });
        }
    }

    protected enqueue(step: () => Promise<void>): Promise<void> {
        return this.answers.run(async () => {
            try {
                await (this.isOver || step());
                while (!this.isOver && !this.current) {
                    this.onDidChangeEmitter.fire();
                    await (phaseOf(this.state) === 'asking' ? this.apply('all') : this.readFile());
                }
                await (this.isOver || this.show(this.current!));
            } catch (error) {
                this.failure = errorText(error);
                this.state = { ...this.state, hasQuit: true };
            }
            this.onDidChangeEmitter.fire();
        });
    }

    protected async readFile(): Promise<void> {
        const matches = await this.source.next((...args) => this.skip(...args));
        if (matches && (this.isDisposed || this.changedFiles.size >= MAX_CHANGED_FILES)) {
            matches[0].file.dispose();
            throw new Error(
                `It has stopped at the limit of ${MAX_CHANGED_FILES} changed files. Save and close them, and replace again.`
            );
        }
        matches?.forEach(match => this.matches.push(match));
        this.state = withFile(this.state, matches?.length);
    }

    /** All texts are worked out before the first edit, so an expression that fails changes nothing. */
    protected async apply(given: Answer): Promise<void> {
        const { file } = this.matches[this.state.at];
        if (given === 'all') {
            // Unsaved text needs a tab, which also makes it part of Save All.
            await this.bar.holdingFocus(() => this.editWindows.openBehind(file.uri));
        }
        const texts = new Map<TrackedMatch, string>();
        this.failure = undefined;
        const { state, restore } = answer(this.state, given, (index, counter) => {
            const match = this.matches[index];
            const preview = this.preview(match, counter);
            if ('failure' in preview) {
                this.failure ??= `${preview.failure}. Nothing was replaced by that answer`;
            } else if ('obstacle' in preview) {
                this.refused.set(match, preview.obstacle);
            }
            return 'text' in preview && Boolean(texts.set(match, preview.text));
        });
        if (this.failure || this.isDisposed) {
            this.state = halted(this.state);
            return;
        }
        this.state = state;
        if (texts.size > 0) {
            file.replace(texts);
        }
        this.matches[restore[0]]?.file.restore(restore.map(index => this.matches[index]));
    }

    protected async show(match: TrackedMatch): Promise<void> {
        const { file } = match;
        if (!file.editor?.getControl().getModel()) {
            this.view?.folds.close();
            file.editor = await this.bar.holdingFocus(() => this.editWindows.reveal(file.editor ?? file.uri));
        }
        if (this.isDisposed) {
            return;
        }
        if (this.view?.editor !== file.editor) {
            this.view?.dispose();
            this.view = new MatchView(file.editor);
        }
        const range = file.rangeOf(match);
        const { first = 1, last = Infinity } = this.narrowing.shownLines(file.editor) ?? {};
        if (range.startLineNumber < first || range.endLineNumber > last) {
            this.narrowing.widen(file.editor);
        }
        this.view.moveTo(range, -1);
        this.view.placeCursor();
        this.mark();
        this.source.didShow?.(match);
    }

    protected mark(): void {
        const match = this.current;
        if (match && this.view && this.view.editor === match.file.editor) {
            const preview = this.preview(match);
            this.view.show(match.file.list, match.file.rangeOf(match), 'text' in preview ? oneLine(preview.text) : undefined);
        }
    }

    /** A save would write `?` for a character that the code page lacks. */
    protected canEncode(text: string, encoding: string): boolean {
        const { encodings } = this;
        return (
            encoding.startsWith('utf') ||
            /^\p{ASCII}*$/u.test(text) ||
            encodings.decode(encodings.encode(text, { encoding, hasBOM: false }), encoding) === text
        );
    }
}

const MAX_SHOWN = 200;

export function oneLine(text: string): string {
    return (text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text).replace(/\r?\n/g, '⏎');
}
