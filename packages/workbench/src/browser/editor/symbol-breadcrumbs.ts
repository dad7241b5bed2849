import { URI } from '@theia/core';
import { injectable } from '@theia/core/shared/inversify';
import { Range } from '@theia/editor/lib/browser';
import * as monaco from '@theia/monaco-editor-core';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import {
    MonacoOutlineContribution,
    MonacoOutlineSymbolInformationNode as SymbolNode
} from '@theia/monaco/lib/browser/monaco-outline-contribution';

type DocumentSymbol = monaco.languages.DocumentSymbol;

/** The id of the node at which the breadcrumbs stop when they walk up from a symbol. */
const ROOT_ID = 'outline-view-root';

/**
 * Makes the nodes of the breadcrumbs and the Outline view. Theia's own code takes time that grows with the square of their
 * number. Unless that view is open, it also leaves the top nodes without a parent, so that they have no list of siblings.
 */
@injectable()
export class SymbolBreadcrumbs extends MonacoOutlineContribution {
    /** Theia passes the selection only when it moves, and so loses the symbol after an edit or a change of editor. */
    protected override updateOutline(selection?: Range): Promise<void> {
        const editor = MonacoEditor.getCurrent(this.editorManager);
        return super.updateOutline(selection ?? (editor?.getControl().getSelection() ? editor.selection : undefined));
    }

    protected override createNodes(uri: URI, symbols: DocumentSymbol[]): SymbolNode[] {
        // In a flat list, each symbol names its container, and only Theia's own code builds a tree from those names.
        const nodes = symbols.every(symbol => symbol.children)
            ? this.createSiblings(uri, symbols, new Map())
            : super.createNodes(uri, symbols);
        const root = { id: ROOT_ID, visible: false, parent: undefined, children: nodes } as unknown as SymbolNode;
        nodes.forEach(node => (node.parent ??= root));
        return nodes;
    }

    protected createSiblings(uri: URI, symbols: DocumentSymbol[], ids: Map<string, number>, parent?: SymbolNode): SymbolNode[] {
        const nodes = symbols.map(symbol => {
            const node = this.createNode(uri, { ...symbol, children: undefined }, ids, parent);
            node.children = this.createSiblings(uri, symbol.children ?? [], ids, node);
            return node;
        });
        return nodes.sort(SymbolNode.compare);
    }
}
