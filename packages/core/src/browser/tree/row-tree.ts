import { CompositeTreeNode, ExpandableTreeNode, SelectableTreeNode, TreeImpl, TreeNode } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { Row, TreeSource } from './tree-source';

export interface RowNode extends SelectableTreeNode {
    row: Row;
    /** Among its siblings, from one. */
    position: number;
}

export function isRowNode(node: TreeNode | undefined): node is RowNode {
    return node !== undefined && 'row' in node;
}

/** Theia's tree over a source's rows. Nodes exist only below expanded rows, and are built at once, so no refresh can overtake another. */
@injectable()
export class RowTree extends TreeImpl {
    @inject(TreeSource) protected readonly source!: TreeSource;

    protected topRows: readonly Row[] = [];
    protected readonly expansionByKey = new Map<string, boolean>();

    get rememberedExpansion(): [string, boolean][] {
        return [...this.expansionByKey];
    }

    show(rows: readonly Row[]): void {
        this.topRows = rows;
        const root: CompositeTreeNode = { id: 'root', parent: undefined, visible: false, children: [] };
        this.root = root;
    }

    rememberExpansion(key: string, expanded: boolean): void {
        this.expansionByKey.set(key, expanded);
    }

    override async refresh(raw?: CompositeTreeNode): Promise<CompositeTreeNode | undefined> {
        const parent = raw ? this.validateNode(raw) : this.root;
        if (!CompositeTreeNode.is(parent)) {
            return undefined;
        }
        this.removeNode(parent);
        parent.children = this.createNodes(parent);
        this.addNode(parent);
        this.fireChanged();
        return parent;
    }

    protected createNodes(parent: CompositeTreeNode): RowNode[] {
        const rows = isRowNode(parent) ? (this.source.childrenOf?.(parent.row) ?? []) : this.topRows;
        return rows.map((row, index) => {
            const node: RowNode = { id: row.key, parent, row, position: index + 1, selected: false };
            if (!row.expandable) {
                return node;
            }
            const expanded = this.expansionByKey.get(row.key) ?? row.startsExpanded ?? false;
            const branch: RowNode & ExpandableTreeNode = { ...node, expanded, children: [] };
            branch.children = expanded ? this.createNodes(branch) : [];
            return branch;
        });
    }
}
