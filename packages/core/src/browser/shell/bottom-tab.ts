import { ApplicationShell, Widget } from '@theia/core/lib/browser';

/** Puts a widget into the compile window, unless it has a place already. */
export async function attachAtBottom(shell: ApplicationShell, widget: Widget): Promise<void> {
    if (!widget.isAttached) {
        await shell.addWidget(widget, { area: 'bottom' });
    }
}
