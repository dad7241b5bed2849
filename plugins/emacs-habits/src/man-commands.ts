import * as vscode from 'vscode';
import { uriOf } from './man-documents';
import { allTopics, apropos, readPage } from './man-program';
import { labelOf, parseTopic, REFERENCE, Topic } from './man-text';

const MAX_OFFERED = 200;

export function manCommands(): vscode.Disposable[] {
    const register = (id: string, choose: (given: string | undefined) => Promise<Topic | undefined>): vscode.Disposable =>
        vscode.commands.registerCommand(id, async (given: unknown) => {
            try {
                const topic = await choose(typeof given === 'string' ? given : undefined);
                if (topic) {
                    // A page that does not exist gets a message, and no editor.
                    await readPage(topic);
                    await vscode.window.showTextDocument(uriOf(topic), { preview: false });
                }
            } catch (error) {
                // A notification is Markdown, in which a link can run a command.
                void vscode.window.showErrorMessage((error as Error).message.replace(/[[\]]/g, '\\$&'));
            }
        });
    return [register('emacsHabits.man', chooseByName), register('emacsHabits.apropos', chooseBySummary)];
}

async function chooseByName(given: string | undefined): Promise<Topic | undefined> {
    const text = given ?? (await askForName(await allTopics()));
    const topic = text === undefined ? undefined : parseTopic(text);
    if (text !== undefined && !topic) {
        throw new Error(`"${text}" is not the name of a manual page, such as printf or printf(3).`);
    }
    return topic;
}

/** Completes the names of the installed pages, and also takes one that is not among them. */
function askForName(topics: readonly Topic[]): Promise<string | undefined> {
    const pick = vscode.window.createQuickPick();
    const complete = (typed: string): void => {
        const wanted = parseTopic(typed);
        const start = (wanted ? labelOf(wanted) : typed.trim()).toLowerCase();
        // `(` sorts before the letters, so a whole name comes first.
        const labels = topics.map(labelOf).filter(label => label.toLowerCase().startsWith(start));
        pick.items = (labels.length > 0 ? labels.slice(0, MAX_OFFERED) : [typed]).map(label => ({ label, alwaysShow: true }));
    };
    pick.placeholder = 'A manual page, such as printf or printf(3)';
    pick.value = nameAtCursor();
    complete(pick.value);
    pick.onDidChangeValue(complete);
    return new Promise<string | undefined>(resolve => {
        pick.onDidAccept(() => resolve((pick.selectedItems[0] ?? pick.activeItems[0] ?? pick.items[0]).label));
        pick.onDidHide(() => resolve(undefined));
        pick.show();
    }).finally(() => pick.dispose());
}

async function chooseBySummary(given: string | undefined): Promise<Topic | undefined> {
    const words =
        given ??
        (await vscode.window.showInputBox({ prompt: "A word in a manual page's name or summary", value: nameAtCursor() }));
    if (!words?.trim()) {
        return undefined;
    }
    const items = (await apropos(words.trim())).map(topic => ({ label: labelOf(topic), description: topic.summary, topic }));
    if (items.length === 0) {
        throw new Error(`No manual page is about "${words}". If none is about anything, mandb has not made their index.`);
    }
    return (await vscode.window.showQuickPick(items, { matchOnDescription: true, placeHolder: `The pages about "${words}"` }))
        ?.topic;
}

function nameAtCursor(): string {
    const { document, selection } = vscode.window.activeTextEditor ?? {};
    const range =
        document &&
        selection &&
        (document.getWordRangeAtPosition(selection.active, REFERENCE) ?? document.getWordRangeAtPosition(selection.active));
    return range ? document.getText(range) : '';
}
