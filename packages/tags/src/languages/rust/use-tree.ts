import type { Node } from 'web-tree-sitter';
import { checkNesting } from '../../model/limits';
import { childOfType, field, itemsOf, MaybeNode } from '../../reading/syntax';
import { importOf, moduleImport } from '../../scopes/scope-syntax';
import { Import } from '../../scopes/scopes';

/** The imports of a `use` or an `extern crate`. */
export function rustImports(node: Node): Import[] {
    const crate = field(node, 'name');
    return crate ? [moduleImport(crate.text, field(node, 'alias') ?? crate)] : importsIn(field(node, 'argument'), [], 0);
}

function importsIn(node: MaybeNode, prefix: string[], depth: number): Import[] {
    checkNesting(depth);
    switch (node?.type) {
        case undefined:
            return [];
        case 'use_list':
            return itemsOf(node).flatMap(item => importsIn(item, prefix, depth + 1));
        case 'scoped_use_list':
            return importsIn(field(node, 'list'), extended(prefix, field(node, 'path')), depth + 1);
        case 'use_wildcard':
            return [moduleImport(extended(prefix, node.firstNamedChild).join('::'), childOfType(node, '*') ?? node)];
        case 'use_as_clause':
            return importOfPath(field(node, 'path') ?? node, prefix, field(node, 'alias'));
        default:
            return node ? importOfPath(node, prefix) : [];
    }
}

function extended(prefix: string[], path: MaybeNode): string[] {
    return path ? [...prefix, ...path.text.replace(/\s/g, '').split('::')] : prefix;
}

function importOfPath(path: Node, prefix: string[], alias?: Node): Import[] {
    const name = field(path, 'name') ?? path;
    const module = extended(prefix, field(path, 'path'));
    if (alias?.text === '_') {
        return [];
    }
    if (name.text !== 'self') {
        return [module.length > 0 ? importOf(module.join('::'), name, alias) : moduleImport(name.text, alias ?? name)];
    }
    // `a::b::{self}` is another way to write `a::b`.
    const last = module.at(-1) ?? name.text;
    const named = { name: alias?.text ?? last, at: (alias ?? name).startIndex };
    return [
        module.length > 1 ? { ...named, module: module.slice(0, -1).join('::'), original: last } : { ...named, module: last }
    ];
}
