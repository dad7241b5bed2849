import type { Node } from 'web-tree-sitter';
import { Span } from '../model/source-text';
import { Range, Tag, TagDetails, TagKind, withDetails } from '../model/tag';

export type MaybeNode = Node | null | undefined;

/** Longer types are cut, since an inline one can fill pages. */
const MAX_TYPE_LENGTH = 200;

export function field(node: MaybeNode, name: string): Node | undefined {
    return node?.childForFieldName(name) ?? undefined;
}

export function childOfType(node: MaybeNode, ...types: string[]): Node | undefined {
    return node?.children.find(child => types.includes(child.type));
}

export function childrenOfType(node: MaybeNode, ...types: string[]): Node[] {
    return node?.children.filter(child => types.includes(child.type)) ?? [];
}

/** The named children, without comments. */
export function itemsOf(node: MaybeNode): Node[] {
    return node?.namedChildren.filter(child => !child.isExtra) ?? [];
}

export function oneLine(text: string): string {
    const line = text.replace(/\s+/g, ' ').trim();
    return line.length > MAX_TYPE_LENGTH ? `${line.slice(0, MAX_TYPE_LENGTH).replace(/[\ud800-\udbff]$/, '')}…` : line;
}

export function textOf(node: Node): string;
export function textOf(node: MaybeNode): string | undefined;
export function textOf(node: MaybeNode): string | undefined {
    return node ? oneLine(node.text) : undefined;
}

export function spanOf(node: Node): Span {
    return { start: node.startIndex, end: node.endIndex };
}

export function rangeOf(node: Node): Range {
    const { startPosition: start, endPosition: end } = node;
    return { start: { line: start.row, character: start.column }, end: { line: end.row, character: end.column } };
}

/** A name that is only part of a node's text. */
export interface NamePart {
    text: string;
    range: Range;
}

/** The part of a node from one offset in its text to another, both on its first line. */
export function partOf(node: Node, from: number, to: number): NamePart {
    const { row: line, column } = node.startPosition;
    return {
        text: node.text.slice(from, to),
        range: { start: { line, character: column + from }, end: { line, character: column + to } }
    };
}

/** The inside of a string literal, or of `<stdio.h>`. Any other node is returned as it is. */
export function unquoted(node: MaybeNode): NamePart | MaybeNode {
    return node && /^["'`<].*["'`>]$/.test(node.text) ? partOf(node, 1, node.text.length - 1) : node;
}

/** Makes the tag for a definition, or no tag while its name is still missing. Empty details are left out. */
export function tag(kind: TagKind, definition: Node, name: NamePart | MaybeNode, details: TagDetails = {}): Tag[] {
    const text = name?.text.replace(/\s+/g, ' ');
    if (!name || !text) {
        return [];
    }
    const selectionRange = 'range' in name ? name.range : rangeOf(name);
    return [withDetails({ name: text, kind, range: rangeOf(definition), selectionRange }, details)];
}

/** Gives tags the range of a node that wraps their definition, such as an export or a template. */
export function spanning(wrapper: Node, tags: Tag[]): Tag[] {
    return tags.map(inner => ({ ...inner, range: rangeOf(wrapper) }));
}
