import { Badge, Click, CodeColours, errorText, plainMessage, Synchronizer, visibleText } from '@ecb/core/lib/browser';
import { HeaderBadges } from '@ecb/core/lib/browser/tree/header-badges';
import { outOfStepBadges } from '@ecb/core/lib/browser/tree/tree-display';
import { clickOf } from '@ecb/core/lib/browser/tree/tree-keys';
import { CommandService, MessageService } from '@theia/core';
import { codicon, Message, ReactWidget } from '@theia/core/lib/browser';
import { ContextKeyService } from '@theia/core/lib/browser/context-key-service';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import * as React from '@theia/core/shared/react';
import { createPortal } from '@theia/core/shared/react-dom';
import { ShownExcerpt, ShownSymbols } from '../../common/shown-symbols';
import { CursorAnswers } from '../cursor-answer';
import { DefinitionJumps } from '../definition-jumps';
import { placeIn } from '../places';
import { SYMBOLDEF, SymboldefModel } from './symboldef-model';

@injectable()
export class SymboldefWidget extends ReactWidget {
    @inject(SymboldefModel) protected readonly model!: SymboldefModel;
    @inject(CursorAnswers) protected readonly answers!: CursorAnswers;
    @inject(DefinitionJumps) protected readonly jumps!: DefinitionJumps;
    @inject(CodeColours) protected readonly colours!: CodeColours;
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(ContextKeyService) protected readonly contextKeys!: ContextKeyService;
    @inject(CommandService) protected readonly commands!: CommandService;
    @inject(MessageService) protected readonly messages!: MessageService;

    /** The layout shows this element in the window's header. */
    readonly badgesNode = Object.assign(document.createElement('div'), { className: 'ecb-badges' });

    @postConstruct()
    protected init(): void {
        this.id = SYMBOLDEF;
        this.title.label = 'Symboldef';
        this.scrollOptions = undefined;
        this.node.tabIndex = 0;
        this.node.addEventListener('keydown', event => this.handleKey(event));
        const context = this.contextKeys.createScoped(this.node);
        context.setContext('ecbWindow', SYMBOLDEF);
        const changes = [this.model.onDidChange, this.colours.onDidChange, this.model.answer.sync.onDidChangeState];
        this.toDispose.pushAll([context, ...changes.map(event => event(() => this.update()))]);
    }

    protected override onActivateRequest(message: Message): void {
        super.onActivateRequest(message);
        this.node.focus();
    }

    protected override handleVisiblityChanged(isNowVisible: boolean): void {
        super.handleVisiblityChanged(isNowVisible);
        this.update();
    }

    /** A hidden window gets no update requests, and so asks no questions. */
    protected override onUpdateRequest(message: Message): void {
        if (this.isVisible) {
            this.title.caption = visibleText(this.model.answer.value?.name ?? '');
            super.onUpdateRequest(message);
        }
    }

    protected handleKey(event: KeyboardEvent): void {
        const scroll = (top: number) => async (): Promise<void> =>
            this.node.querySelector('.ecb-symboldef-body')?.scrollBy({ top });
        const actions: Record<string, (() => Promise<void>) | undefined> = {
            ArrowLeft: () => this.model.step(-1),
            ArrowRight: () => this.model.step(1),
            ArrowUp: scroll(-40),
            ArrowDown: scroll(40),
            Enter: () => this.model.open(clickOf(event)),
            Escape: () => this.synchronizer.activateSource()
        };
        const action = actions[event.key];
        if (action && !event.altKey && !event.defaultPrevented) {
            event.preventDefault();
            this.run(action());
        }
    }

    protected run(action: Promise<unknown>): void {
        action.catch((error: unknown) => this.messages.error(plainMessage(errorText(error))));
    }

    protected render(): React.ReactNode {
        const { answer } = this.model;
        const symbols = answer.value;
        const badges = [...this.answers.badges, ...outOfStepBadges(answer.sync)];
        const runBadge = ({ command }: Badge): void => this.run(this.commands.executeCommand(command, SYMBOLDEF));
        const message = answer.failure
            ? `The lookup has failed: ${answer.failure}.`
            : symbols
              ? (symbols.remark ??
                `No definition of ${symbols.name} was found${this.answers.badges.length > 0 ? ' so far' : ''}.`)
              : 'Put the cursor on a name to see its definition.';
        return (
            <>
                {symbols?.all.length ? (
                    this.renderSymbol(symbols)
                ) : (
                    <p role="status" className="ecb-tree-message">
                        {message}
                    </p>
                )}
                {createPortal(<HeaderBadges badges={badges} run={runBadge} />, this.badgesNode)}
            </>
        );
    }

    protected renderSymbol({ all, index, excerpt, remark }: ShownSymbols): React.ReactNode {
        const { model } = this;
        const { name, uri, note } = all[index];
        const position = excerpt?.position ?? all[index].position ?? { line: 0, character: 0 };
        const place = uri ? this.jumps.whereIs(placeIn(uri, position)) : name;
        const button = (icon: string, label: string, action: () => unknown, pressed?: boolean): React.ReactNode => (
            <button
                className={codicon(icon)}
                tabIndex={-1}
                title={label}
                aria-label={label}
                aria-pressed={pressed}
                onClick={() => this.run(Promise.resolve(action()))}
            />
        );
        return (
            <>
                {remark && (
                    <p role="note" className="ecb-symboldef-remark">
                        {visibleText(remark)}
                    </p>
                )}
                <div className="ecb-symboldef-bar">
                    <button
                        className="ecb-symboldef-place"
                        tabIndex={-1}
                        disabled={!uri}
                        title={`Open ${place}`}
                        onClick={event => this.open(clickOf(event.nativeEvent))}
                    >
                        <bdi>{visibleText(place)}</bdi>
                    </button>
                    <span className="ecb-symboldef-note" title={note}>
                        {note}
                    </span>
                    {all.length > 1 && (
                        <>
                            {button('chevron-left', 'Previous candidate', () => model.step(-1))}
                            <span role="status">{`${index + 1} of ${all.length}`}</span>
                            {button('chevron-right', 'Next candidate', () => model.step(1))}
                        </>
                    )}
                    {button(model.isPinned ? 'pinned' : 'pin', 'Pin', () => model.togglePin(), model.isPinned)}
                </div>
                <div className="ecb-symboldef-body" key={place} tabIndex={-1}>
                    {excerpt ? (
                        this.renderExcerpt(excerpt, position.line)
                    ) : (
                        <p className="ecb-symboldef-doc">Its file cannot be read.</p>
                    )}
                </div>
            </>
        );
    }

    protected renderExcerpt(
        { lines, firstLine, isCut, doc, language, tabWidth }: ShownExcerpt,
        nameLine: number
    ): React.ReactNode {
        const indent = /^\s*/.exec(lines[0] ?? '')?.[0] ?? '';
        const spans = this.colours.spansOf(
            lines.map(line => (line.startsWith(indent) ? line.slice(indent.length) : line)),
            language
        );
        // A Python docstring is not repeated above the definition, because it is already among its lines.
        const isInside = doc !== undefined && language === 'python' && lines.some(line => line.includes(doc.split('\n', 1)[0]));
        return (
            <>
                {doc && !isInside && <p className="ecb-symboldef-doc">{doc}</p>}
                <pre style={{ '--digits': String(firstLine + lines.length).length, tabSize: tabWidth } as React.CSSProperties}>
                    {spans.map((line, offset) => (
                        <div
                            key={offset}
                            data-line={firstLine + offset + 1}
                            className={firstLine + offset === nameLine ? 'ecb-symboldef-name-line' : undefined}
                            onDoubleClick={event => this.open(clickOf(event.nativeEvent), firstLine + offset)}
                        >
                            {line.map(({ text, className }, at) => (
                                <span key={at} className={className}>
                                    {text}
                                </span>
                            ))}
                            {'\n'}
                        </div>
                    ))}
                    {isCut && <div data-line="">…</div>}
                </pre>
            </>
        );
    }

    protected open(click: Click, line?: number): void {
        this.run(this.model.open(click, line));
    }
}
