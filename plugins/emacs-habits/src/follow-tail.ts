import * as vscode from 'vscode';

const COMMAND = 'emacsHabits.toggleFollowTail';

/** The editor rereads a file that changes on disk. This keeps its end in view, for as long as the cursor is on the last line. */
export function followTail(): vscode.Disposable[] {
    /** The number of lines that each followed document had. */
    const followed = new Map<vscode.TextDocument, number>();
    const status = vscode.window.createStatusBarItem(vscode.StatusBarAlignment.Right);
    status.command = COMMAND;
    status.text = '$(fold-down) Following';
    status.tooltip = 'Stop following the tail of this file';
    const showStatus = (editor = vscode.window.activeTextEditor): void =>
        editor && followed.has(editor.document) ? status.show() : status.hide();
    /** A hidden editor cannot be scrolled, so it catches up when it is shown. */
    const catchUp = (): void => {
        const behind = vscode.window.visibleTextEditors.filter(({ document }) => followed.has(document) && !document.isDirty);
        behind.filter(({ document, selection }) => selection.active.line >= followed.get(document)! - 1).forEach(goToEnd);
        behind.forEach(({ document }) => followed.set(document, document.lineCount));
    };
    return [
        status,
        vscode.commands.registerCommand(COMMAND, () => {
            const editor = vscode.window.activeTextEditor;
            if (editor && !followed.delete(editor.document)) {
                followed.set(editor.document, editor.document.lineCount);
                goToEnd(editor);
            }
            showStatus();
        }),
        vscode.workspace.onDidChangeTextDocument(({ document }) => followed.has(document) && catchUp()),
        vscode.window.onDidChangeVisibleTextEditors(catchUp),
        vscode.workspace.onDidCloseTextDocument(document => followed.delete(document)),
        vscode.window.onDidChangeActiveTextEditor(showStatus)
    ];
}

function goToEnd(editor: vscode.TextEditor): void {
    const end = new vscode.Position(editor.document.lineCount - 1, 0);
    editor.selection = new vscode.Selection(end, end);
    editor.revealRange(editor.selection);
}
