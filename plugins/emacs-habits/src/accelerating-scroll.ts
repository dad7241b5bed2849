import * as vscode from 'vscode';
import { Acceleration } from './acceleration';

export function acceleratingScroll(): vscode.Disposable[] {
    const acceleration = new Acceleration();
    const scroll = (to: 'down' | 'up'): Thenable<unknown> => {
        const value = acceleration.linesFor(to, performance.now(), maxLines());
        return vscode.commands.executeCommand('editorScroll', { to, by: 'wrappedLine', value });
    };
    return [
        vscode.commands.registerCommand('emacsHabits.scrollDown', () => scroll('down')),
        vscode.commands.registerCommand('emacsHabits.scrollUp', () => scroll('up'))
    ];
}

let reported: unknown;

function maxLines(): number {
    const settings = vscode.workspace.getConfiguration('emacsHabits.scroll');
    const given = settings.get<number>('maxLines')!;
    if (Number.isInteger(given) && given >= 1) {
        return given;
    }
    const usual = settings.inspect<number>('maxLines')!.defaultValue!;
    if (reported !== given) {
        reported = given;
        void vscode.window.showWarningMessage(
            `The setting emacsHabits.scroll.maxLines must be a whole number from 1, so ${usual} is used.`
        );
    }
    return usual;
}
