import * as vscode from 'vscode';
import { manFiles } from './man-files';
import { headingsOf, labelOf, parseTopic, REFERENCE, Topic } from './man-text';

const SCHEME = 'man';
const LANGUAGE = 'manpage';

export function uriOf(topic: Topic): vscode.Uri {
    return vscode.Uri.parse(`${SCHEME}:/${encodeURIComponent(labelOf(topic))}.manpage`);
}

/** Manual pages as read-only documents, with their sections as symbols and their references as links. */
export function manDocuments(): vscode.Disposable[] {
    return [
        vscode.workspace.registerFileSystemProvider(SCHEME, manFiles(), { isCaseSensitive: true, isReadonly: true }),
        vscode.languages.registerDocumentSymbolProvider(LANGUAGE, { provideDocumentSymbols: sectionsOf }),
        vscode.languages.registerDocumentLinkProvider(LANGUAGE, { provideDocumentLinks: linksIn })
    ];
}

function sectionsOf(document: vscode.TextDocument): vscode.DocumentSymbol[] {
    const headings = headingsOf(document.getText().split('\n'));
    const sections: vscode.DocumentSymbol[] = [];
    headings.forEach(({ line, title, level }, index) => {
        const next = headings.slice(index + 1).find(other => other.level <= level)?.line ?? document.lineCount;
        const heading = document.lineAt(line).range;
        const symbol = new vscode.DocumentSymbol(
            title,
            '',
            vscode.SymbolKind.Module,
            heading.union(document.lineAt(next - 1).range),
            heading
        );
        ((level > 1 && sections.at(-1)?.children) || sections).push(symbol);
    });
    return sections;
}

function linksIn(document: vscode.TextDocument): vscode.DocumentLink[] {
    const text = document.getText();
    // The first and the last line name the page itself.
    const [start, end] = [text.indexOf('\n'), text.trimEnd().lastIndexOf('\n')];
    const references = [...text.matchAll(REFERENCE)].filter(({ index }) => index > start && index < end);
    return references.map(
        ({ 0: label, index }) =>
            new vscode.DocumentLink(
                new vscode.Range(document.positionAt(index), document.positionAt(index + label.length)),
                uriOf(parseTopic(label)!)
            )
    );
}
