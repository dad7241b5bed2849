import { ExpandableTreeNode, NodeProps, TREE_CONTAINER_CLASS, TreeNode, TreeWidget } from '@theia/core/lib/browser';
import { injectable } from '@theia/core/shared/inversify';
import * as React from '@theia/core/shared/react';
import { isRowNode, RowNode } from './row-tree';
import { rowLabel } from './tree-source';

/** Draws rows, with the ARIA attributes that Theia's tree lacks. The one selected row is the focused node. */
@injectable()
export class RowWidget extends TreeWidget {
    protected emptyMessage = '';
    protected readonly treeElement = React.createRef<HTMLDivElement>();

    protected get selectedNode(): RowNode | undefined {
        const node = this.focusService.focusedNode;
        return isRowNode(node) ? node : undefined;
    }

    /** Among the rows that are not hidden in a collapsed one. */
    protected get selectedIndex(): number | undefined {
        return this.selectedNode && this.rows.get(this.selectedNode.id)?.index;
    }

    protected override render(): React.ReactNode {
        return (
            <>
                <div
                    ref={this.treeElement}
                    role="tree"
                    tabIndex={0}
                    className={TREE_CONTAINER_CLASS}
                    aria-label={this.title.label}
                    aria-activedescendant={this.elementId(this.selectedIndex)}
                >
                    {this.renderTree(this.model)}
                </div>
                {this.rows.size === 0 && (
                    <p key={this.emptyMessage} role="status" className="ecb-tree-message">
                        {this.emptyMessage}
                    </p>
                )}
            </>
        );
    }

    protected override createNodeAttributes(node: RowNode, props: NodeProps): React.HTMLAttributes<HTMLElement> {
        return {
            ...super.createNodeAttributes(node, props),
            id: this.elementId(this.rows.get(node.id)?.index),
            role: 'treeitem',
            title: node.row.uri?.path.fsPath() ?? [rowLabel(node.row), node.row.description].filter(Boolean).join('\n\n'),
            'aria-label': rowLabel(node.row),
            'aria-level': props.depth + 1,
            'aria-posinset': node.position,
            'aria-setsize': node.parent?.children.length,
            'aria-expanded': ExpandableTreeNode.is(node) ? node.expanded : undefined,
            'aria-selected': this.rowIsSelected(node)
        };
    }

    protected override renderIcon({ row }: RowNode): React.ReactNode {
        return row.icon && <span className={`ecb-row-icon ${row.icon}`} aria-hidden />;
    }

    protected override renderCaption({ row }: RowNode): React.ReactNode {
        return (
            <span className="ecb-row-caption">
                {row.name}
                {row.detail && <span className="ecb-row-detail">{row.detail}</span>}
                {row.note && <span className="ecb-row-note"> {row.note}</span>}
            </span>
        );
    }

    protected override rowIsSelected(node: TreeNode): boolean {
        return this.focusService.hasFocus(node);
    }

    protected override needsActiveIndentGuideline(node: TreeNode): boolean {
        return node.parent === this.selectedNode?.parent;
    }

    protected override getDepthPadding(depth: number): number {
        return depth * (this.treeIndent + 6);
    }

    /** Only the rows in view are drawn. */
    protected rowElement(index: number | undefined): Element | undefined {
        return (index !== undefined && this.node.querySelector(`#${this.elementId(index)}`)) || undefined;
    }

    protected elementId(index: number | undefined): string | undefined {
        return index === undefined ? undefined : `${this.id}-row-${index}`;
    }
}
