import { CodeColours, EngineService, errorText, locationOf, TabWidths, uriOf, visibleText } from '@ecb/core/lib/browser';
import { Finding, Preview } from '@ecb/index/lib/model/finding';
import { CancellationTokenSource, Disposable, DisposableCollection } from '@theia/core';
import * as React from '@theia/core/shared/react';
import { createRoot } from '@theia/core/shared/react-dom/client';

/** While an arrow key is held down, the rows that it passes are not read. */
const DELAY_MS = 40;
const LINES_ABOVE = 3;

interface Shown {
    finding: Finding;
    preview?: Preview;
    tabSize?: number;
    /** Why there is no preview. */
    absence?: string;
}

/**
 * The part of the box below the list: a line of status, and the code of the active row. It opens no editor, so it leaves no trace
 * in the tabs, in History or for Back.
 */
export class FindPanel implements Disposable {
    protected readonly node = Object.assign(document.createElement('div'), { className: 'ecb-find-panel' });
    protected readonly root = createRoot(this.node);
    protected readonly toDispose = new DisposableCollection();
    protected reading = new CancellationTokenSource();
    protected status = '';
    protected wanted: string | undefined;
    protected shown: Shown | undefined;

    constructor(
        protected readonly engine: EngineService,
        protected readonly colours: CodeColours,
        protected readonly tabWidths: TabWidths
    ) {
        // A click that took the focus from the input would end the typing.
        this.node.addEventListener('mousedown', event => event.preventDefault());
        this.toDispose.pushAll([
            colours.onDidChange(() => this.update()),
            Disposable.create(() => {
                this.reading.cancel();
                this.root.unmount();
                this.node.remove();
            })
        ]);
    }

    attach(box: Element): void {
        box.append(this.node);
        this.update();
    }

    dispose(): void {
        this.toDispose.dispose();
    }

    showStatus(status: string): void {
        this.status = status;
        this.update();
    }

    /** The old code stays until the new has been read. `key` is equal for the same row in a later list. */
    preview(finding: Finding | undefined, key: string | undefined): void {
        if (key === this.wanted) {
            return;
        }
        this.wanted = key;
        this.reading.cancel();
        const { token } = (this.reading = new CancellationTokenSource());
        const read = async (): Promise<Shown | undefined> => {
            if (!finding || uriOf(finding.path).scheme !== 'file') {
                return finding && { finding, absence: 'A file on another machine has no preview.' };
            }
            const preview = await this.engine.ask('previewOf', [finding.path, finding.definition ?? finding.position], token);
            const hasTabs = preview?.lines.some(line => line.includes('\t'));
            const tabSize = hasTabs
                ? await this.tabWidths.forExcerpt(uriOf(finding.path), languageOf(finding, this.colours))
                : undefined;
            return { finding, preview, tabSize, absence: 'This file is no text, or cannot be read.' };
        };
        const show = (shown: Shown | undefined): void => {
            if (!token.isCancellationRequested) {
                this.shown = shown;
                this.update();
            }
        };
        const fail = (error: unknown): void =>
            show(finding && { finding, absence: `The preview has failed: ${errorText(error)}` });
        setTimeout(() => token.isCancellationRequested || void read().then(show, fail), DELAY_MS);
    }

    protected update(): void {
        const { shown } = this;
        if (!this.toDispose.disposed) {
            this.root.render(
                <>
                    <p role="status">{visibleText(this.status)}</p>
                    {shown && <CodePreview shown={shown} colours={this.colours} version={this.colours.version} />}
                </>
            );
        }
    }
}

/** It is drawn again only for another row or new colours, and not for each change of the status. */
const CodePreview = React.memo(({ shown, colours }: { shown: Shown; colours: CodeColours; version: number }) => {
    const { finding, preview, tabSize, absence } = shown;
    const { lines = [], firstLine = 0, line } = preview ?? {};
    const uri = uriOf(finding.path);
    const body = React.useRef<HTMLPreElement>(null);
    React.useLayoutEffect(() => {
        const top = body.current?.children.item(Math.max(0, (line ?? 0) - firstLine - LINES_ABOVE)) as HTMLElement | null;
        body.current?.scrollTo(0, top?.offsetTop ?? 0);
    }, [shown]);
    return (
        <section aria-label="Preview" className="ecb-find-preview">
            <header title={locationOf(uri)}>
                <bdi>{visibleText(finding.shownPath + (line === undefined ? '' : `:${line + 1}`))}</bdi>
            </header>
            {preview ? (
                <pre
                    ref={body}
                    tabIndex={-1}
                    style={{ '--digits': String(firstLine + lines.length).length, tabSize } as React.CSSProperties}
                >
                    {colours.spansOf(lines, languageOf(finding, colours)).map((spans, offset) => (
                        <div
                            key={offset}
                            data-line={firstLine + offset + 1}
                            aria-current={firstLine + offset === line || undefined}
                        >
                            {spans.map(({ text, className }, at) => (
                                <span key={at} className={className}>
                                    {text}
                                </span>
                            ))}
                            {'\n'}
                        </div>
                    ))}
                </pre>
            ) : (
                <p>{absence}</p>
            )}
        </section>
    );
});

function languageOf({ path, definition }: Finding, colours: CodeColours): string | undefined {
    return definition?.language ?? colours.languageOf(uriOf(path));
}
