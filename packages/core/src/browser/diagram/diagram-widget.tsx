import { MessageService } from '@theia/core';
import { Message, ReactWidget, Widget } from '@theia/core/lib/browser';
import { ClipboardService } from '@theia/core/lib/browser/clipboard-service';
import { inject, injectable } from '@theia/core/shared/inversify';
import * as React from '@theia/core/shared/react';
import { DiagramEdge, DiagramNode } from '../../common/diagram/diagram';
import { errorText, plainMessage } from '../../common/plain-message';
import { DiagramView, DiagramViewProps, focusDiagram } from './diagram-view';

const NOTICE_MS = 3000;

export type DiagramContent<Node extends DiagramNode, Edge extends DiagramEdge> = Omit<
    DiagramViewProps<Node, Edge>,
    'width' | 'copy'
>;

/** A tab that shows a graph. A particular tab supplies the diagram, its actions and its own controls. */
@injectable()
export abstract class DiagramWidget<Node extends DiagramNode, Edge extends DiagramEdge> extends ReactWidget {
    @inject(ClipboardService) protected readonly clipboard!: ClipboardService;
    @inject(MessageService) protected readonly messages!: MessageService;

    protected width = 0;

    constructor() {
        super();
        this.scrollOptions = undefined;
        this.node.tabIndex = -1;
        this.addClass('ecb-graph-widget');
    }

    protected abstract content(): DiagramContent<Node, Edge>;

    protected render(): React.ReactNode {
        return <DiagramView {...this.content()} width={this.width} copy={text => this.report(this.copy(text))} />;
    }

    protected async copy(text: string): Promise<void> {
        await this.clipboard.writeText(text);
        void this.messages.info('The graph is on the clipboard as Mermaid.', { timeout: NOTICE_MS });
    }

    /** Tells the user if an action fails. */
    protected report(action: Promise<unknown>): void {
        action.catch((error: unknown) => this.messages.error(plainMessage(errorText(error))));
    }

    protected change(action: () => unknown): void {
        action();
        this.update();
    }

    protected override onActivateRequest(message: Message): void {
        super.onActivateRequest(message);
        focusDiagram(this.node);
    }

    protected override handleVisiblityChanged(isNowVisible: boolean): void {
        super.handleVisiblityChanged(isNowVisible);
        this.update();
    }

    protected override onResize(message: Widget.ResizeMessage): void {
        super.onResize(message);
        if (this.node.clientWidth !== this.width) {
            this.change(() => (this.width = this.node.clientWidth));
        }
    }

    /** A hidden tab gets no update requests, and so asks no questions. */
    protected override onUpdateRequest(message: Message): void {
        if (this.isVisible) {
            super.onUpdateRequest(message);
        }
    }
}
