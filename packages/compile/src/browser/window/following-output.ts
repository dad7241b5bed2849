import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorWidget } from '@theia/editor/lib/browser';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { OutputWidget } from '@theia/output/lib/browser/output-widget';
import { TerminalContribution, TerminalWidgetImpl } from '@theia/terminal/lib/browser/terminal-widget-impl';
import { CompileWindow } from './compile-window';
import { TailFollower } from './tail-follower';

/** An Output view that follows new lines only while it is scrolled to its end. Theia's jumps to the end at every new line. */
@injectable()
export class FollowingOutputWidget extends OutputWidget {
    @inject(CompileWindow) protected readonly compileWindow!: CompileWindow;

    protected readonly followers = new WeakMap<object, TailFollower>();

    protected override revealLastLine(): void {
        const widget = [...this.editorContainer.children()].find(child => child instanceof EditorWidget);
        const control = MonacoEditor.get(widget)?.getControl();
        if (control) {
            const follower = this.followers.get(control) ?? new TailFollower(control);
            this.followers.set(control, follower);
            this.compileWindow.fit(this, control.getBottomForLineNumber(control.getModel()?.getLineCount() ?? 1));
            if (!this.isLocked) {
                follower.follow();
            }
        }
    }
}

/** Asks the compile window for enough room to show what a terminal has printed since the user last pressed Enter. */
@injectable()
export class TerminalFitting implements TerminalContribution {
    @inject(CompileWindow) protected readonly compileWindow!: CompileWindow;

    onCreate(widget: TerminalWidgetImpl): void {
        const terminal = widget.getTerminal();
        let commandLine: ReturnType<typeof terminal.registerMarker> | undefined;
        widget.onData(keys => {
            if (keys.includes('\r')) {
                commandLine?.dispose();
                commandLine = terminal.registerMarker();
                this.compileWindow.expectOutput();
            }
        });
        // Theia's `onOutput` fires once xterm has parsed the first slice of a burst, and not again for the rest.
        terminal.onWriteParsed(() => {
            const { baseY, cursorY, type } = terminal.buffer.active;
            const rowHeight = (terminal.element?.querySelector('.xterm-screen')?.clientHeight ?? 0) / terminal.rows;
            // A full-screen program uses as many rows as it gets. The extra rows allow for Theia's margin of one to two rows.
            const rows = type === 'alternate' ? Infinity : baseY + cursorY - Math.max(0, commandLine?.line ?? 0) + 3;
            if (rowHeight > 0) {
                this.compileWindow.fit(widget, rows * rowHeight);
            }
        });
    }
}
