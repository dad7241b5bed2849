import * as vscode from 'vscode';
import { nextWordCase, swapCase } from './letter-case';

export function toggleCase(): vscode.Disposable[] {
    // Each must see the text and the cursor that the one before has left, also while a key is held down.
    let last: PromiseLike<unknown> = Promise.resolve();
    const register = (id: string, toggle: (editor: vscode.TextEditor) => Promise<void>): vscode.Disposable =>
        vscode.commands.registerCommand(id, () => {
            const run = (): unknown => vscode.window.activeTextEditor && toggle(vscode.window.activeTextEditor);
            return (last = last.then(run, run));
        });
    return [register('emacsHabits.toggleLetterCase', toggleLetters), register('emacsHabits.toggleWordCase', toggleWords)];
}

/** The cursor moves on, so that repeating it walks along the line. */
async function toggleLetters(editor: vscode.TextEditor): Promise<void> {
    const { document, selections } = editor;
    const ranges = selections.map(selection => {
        const { line, character } = selection.active;
        const [letter = ''] = document.lineAt(line).text.slice(character, character + 2);
        return selection.isEmpty ? new vscode.Range(line, character, line, character + letter.length) : selection;
    });
    await replace(editor, ranges, swapCase);
    editor.selections = selections.map((selection, index) =>
        selection.isEmpty ? new vscode.Selection(ranges[index].end, ranges[index].end) : selection
    );
}

async function toggleWords(editor: vscode.TextEditor): Promise<void> {
    const { document, selections } = editor;
    const ranges = selections.flatMap(selection =>
        selection.isEmpty ? (document.getWordRangeAtPosition(selection.active) ?? []) : selection
    );
    // Two cursors may be in one word.
    const distinct = ranges.filter((range, index) => ranges.findIndex(other => other.isEqual(range)) === index);
    await replace(editor, distinct, nextWordCase);
    editor.selections = selections;
}

async function replace(editor: vscode.TextEditor, ranges: vscode.Range[], change: (text: string) => string): Promise<void> {
    const edits = ranges
        .map(range => ({ range, text: change(editor.document.getText(range)) }))
        .filter(({ range, text }) => text !== editor.document.getText(range));
    if (edits.length > 0) {
        await editor.edit(builder => edits.forEach(({ range, text }) => builder.replace(range, text)));
    }
}
