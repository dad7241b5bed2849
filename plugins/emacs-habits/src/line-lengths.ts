import * as vscode from 'vscode';

/** Lines this far beyond the view have their count before they are scrolled to. */
const MARGIN = 50;
const DIGITS = 4;
/** It is as wide as a digit, and is not collapsed. */
const FIGURE_SPACE = '\u2007';

/** A count of characters before each line of all editors. */
export function lineLengths(): vscode.Disposable[] {
    const type = vscode.window.createTextEditorDecorationType({
        before: { color: new vscode.ThemeColor('editorLineNumber.foreground'), margin: '0 2ch 0 0' }
    });
    let isOn = false;
    const draw = (editor: vscode.TextEditor): void => editor.setDecorations(type, isOn ? countsIn(editor) : []);
    const drawAll = (): void => vscode.window.visibleTextEditors.forEach(draw);
    return [
        type,
        vscode.commands.registerCommand('emacsHabits.toggleLineLengths', () => {
            isOn = !isOn;
            drawAll();
        }),
        vscode.window.onDidChangeVisibleTextEditors(drawAll),
        vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => isOn && draw(textEditor)),
        vscode.workspace.onDidChangeTextDocument(() => isOn && drawAll())
    ];
}

function countsIn({ document, visibleRanges }: vscode.TextEditor): vscode.DecorationOptions[] {
    const lines = new Set<number>();
    for (const { start, end } of visibleRanges) {
        for (let line = Math.max(0, start.line - MARGIN); line <= Math.min(document.lineCount - 1, end.line + MARGIN); line++) {
            lines.add(line);
        }
    }
    return [...lines].map(line => ({
        range: new vscode.Range(line, 0, line, 0),
        renderOptions: { before: { contentText: String([...document.lineAt(line).text].length).padStart(DIGITS, FIGURE_SPACE) } }
    }));
}
