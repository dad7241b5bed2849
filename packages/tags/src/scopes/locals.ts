import type { Node } from 'web-tree-sitter';
import { MAX_NESTING } from '../model/limits';
import { spanOf, textOf } from '../reading/syntax';
import { isName } from './callee';
import { Binding, ScopeSyntax } from './scope-syntax';
import { closest, isFunction, Scope, ScopeTree } from './scope-tree';
import { Local } from './scopes';

/** What one match of a query says about a binding. */
export interface Declaration extends Pick<Binding, 'node' | 'role' | 'value'> {
    modifiers: string[];
    patternIndex: number;
    type?: Node;
    elements?: Node;
    definition?: Node;
}

export function localsOf(declarations: Declaration[], nonlocals: Node[], scopes: ScopeTree, syntax: ScopeSyntax): Local[] {
    const keyOf = ({ start, end }: Scope, name: string): string => `${start} ${end} ${name}`;
    const excluded = new Set(nonlocals.map(node => keyOf(scopes.at(node.startIndex), node.text)));
    const bound = new Map<string, Local | undefined>();
    const parameterCounts = new Map<Scope, number>();
    const locals: Local[] = [];
    declarations.sort((a, b) => a.node.startIndex - b.node.startIndex || a.patternIndex - b.patternIndex);
    for (const declaration of declarations.filter(({ node }, index) => node.id !== declarations[index - 1]?.node.id)) {
        const { scope, isLocal } = placeOf(declaration, scopes);
        const callback = callbackOf(declaration, scope, parameterCounts);
        // A tag at the top level matters only as the first binding of its name.
        for (const binding of isLocal || syntax.reassigns ? namesIn(bindingOf(declaration, syntax), syntax) : []) {
            const { node, role } = binding;
            const key = keyOf(scope, role === 'attribute' ? `.${node.text}` : node.text);
            const isAgain = bound.has(key) && (syntax.reassigns || role === 'attribute');
            const local = isLocal && !excluded.has(key) ? localOf(binding, declaration, scope) : undefined;
            const first = bound.get(key);
            if (!isAgain) {
                bound.set(key, local && Object.assign(local, callback && { callback }));
                locals.push(...(local ? [local] : []));
            } else if (first && local) {
                (first.later ??= []).push({ at: local.at, type: local.type, value: local.value, steps: local.steps });
            }
        }
    }
    return locals.sort((left, right) => left.at - right.at);
}

function placeOf({ node, role, modifiers, definition }: Declaration, scopes: ScopeTree): { scope: Scope; isLocal: boolean } {
    const innermost = scopes.at(node.startIndex);
    if (role === 'attribute') {
        const scope = closest(innermost, ({ kind }) => kind === 'class');
        return { scope, isLocal: scope.kind === 'class' };
    }
    const around = definition
        ? closest(innermost, ({ start, end }) => start < definition.startIndex || end > definition.endIndex)
        : innermost;
    const isLocal =
        around.kind === 'block' ||
        isFunction(around) ||
        (around.kind === 'file' && modifiers.includes('untagged')) ||
        (around.kind !== 'file' && role !== 'variable' && !definition);
    return { scope: modifiers.includes('hoisted') ? closest(around, ({ kind }) => kind !== 'block') : around, isLocal };
}

/**
 * For a lambda's parameter, which lambda and which parameter it is. It must be called for the declarations in their order,
 * because it counts them.
 */
function callbackOf({ node, role }: Declaration, scope: Scope, counts: Map<Scope, number>): Local['callback'] {
    if (role !== 'parameter' || scope.kind !== 'lambda' || node.startIndex >= (scope.parameters ?? scope).end) {
        return undefined;
    }
    const index = counts.get(scope) ?? 0;
    counts.set(scope, index + 1);
    return { start: scope.start, index };
}

function bindingOf({ node, role, type, value, elements }: Declaration, { inferredType }: ScopeSyntax): Binding {
    const written = textOf(type);
    if (written && written !== inferredType) {
        // The type of a loop's variable is that of an element, so steps from what is iterated would not fit it.
        return { node, role, type: written, value };
    }
    return { node, role, value: value ?? elements, steps: elements && ['element'] };
}

function namesIn(binding: Binding, syntax: ScopeSyntax, depth = 0): Binding[] {
    const { node } = binding;
    const parts = syntax.unpackers?.[node.type]?.(binding) ?? (isName(node) ? [binding] : []);
    return parts.flatMap(part => (part.node === node ? part : depth < MAX_NESTING ? namesIn(part, syntax, depth + 1) : []));
}

function localOf(binding: Binding, { modifiers }: Declaration, scope: Scope): Local {
    const { node, role, type, value, steps } = binding;
    const at = node.startIndex;
    const isWhole = role === 'attribute' || modifiers.includes('whole') || modifiers.includes('hoisted');
    const start = isWhole ? Math.min(at, role === 'type' ? scope.start : scope.innerStart) : at;
    const local: Local = { name: node.text, role, at, scope: { start, end: Math.max(scope.end, node.endIndex) } };
    if (type) {
        local.type = type;
    }
    if (value) {
        local.value = spanOf(value);
    }
    if (steps?.length) {
        local.steps = steps;
    }
    return local;
}
