import type { Node, QueryMatch } from 'web-tree-sitter';
import { Span } from '../model/source-text';
import { field, spanOf } from '../reading/syntax';
import { lastNameOf } from './callee';
import { Declaration, localsOf } from './locals';
import { ScopeSyntax } from './scope-syntax';
import { Scope, ScopeKind, ScopeTree } from './scope-tree';
import { Import, Local, Scopes } from './scopes';

const ROLES = ['parameter', 'variable', 'function', 'type', 'attribute'];

/** Turns the matches of a language's query into plain data. */
export function readScopes(text: string, matches: QueryMatch[], syntax: ScopeSyntax): Scopes {
    const scopes: Scope[] = [];
    const declarations: Declaration[] = [];
    const nonlocals: Node[] = [];
    const imports: Import[][] = [];
    const calls: Span[] = [];
    let inert: Span | undefined;
    for (const { captures, patternIndex } of matches) {
        const captured = (name: string): Node | undefined => captures.find(capture => capture.name === name)?.node;
        for (const { name, node } of captures) {
            const [kind, ...modifiers] = name.split('.');
            if (kind === 'scope' && (syntax.isScope?.(node) ?? true)) {
                scopes.push(scopeOf(node, (modifiers[0] ?? 'block') as ScopeKind, captured('until')));
            } else if (kind === 'inert') {
                inert = spanOf(node);
            } else if (kind === 'call' && !(inert && node.startIndex >= inert.start && node.startIndex < inert.end)) {
                const callee = lastNameOf(node);
                calls.push(...(callee ? [spanOf(callee)] : []));
            } else if (kind === 'import') {
                imports.push(syntax.imports?.(node) ?? []);
            } else if (kind === 'nonlocal') {
                nonlocals.push(node);
            } else if (ROLES.includes(kind) && !node.isExtra) {
                const [type, value, elements, definition] = ['of.type', 'of.value', 'of.elements', 'definition'].map(captured);
                declarations.push({
                    node,
                    role: kind as Local['role'],
                    modifiers,
                    patternIndex,
                    type,
                    value,
                    elements,
                    definition
                });
            }
        }
    }
    const sortedImports = imports.flat().sort((left, right) => left.at - right.at);
    const imported = new Set(sortedImports.map(({ at }) => at));
    return {
        locals: localsOf(declarations, nonlocals, new ScopeTree(text, scopes), syntax).filter(({ at }) => !imported.has(at)),
        imports: sortedImports,
        calls: calls.sort((left, right) => left.start - right.start)
    };
}

function scopeOf(node: Node, kind: ScopeKind, until: Node | undefined): Scope {
    const start = node.startIndex;
    const parameters = kind === 'lambda' ? field(node, 'parameters') : undefined;
    return {
        kind,
        start,
        end: (until ?? node).endIndex,
        innerStart: kind === 'function' ? (field(node, 'name')?.endIndex ?? start) : start,
        parameters: parameters && spanOf(parameters)
    };
}
