import type { Node, QueryMatch } from 'web-tree-sitter';
import { groupedBy } from '../model/maps';
import { Span } from '../model/source-text';
import { field, spanOf } from '../reading/syntax';
import { lastNameOf } from './callee';
import { Declaration, localsOf } from './locals';
import { spansWhereTrue } from './narrowings';
import { ScopeSyntax } from './scope-syntax';
import { closest, isFunction, Scope, ScopeKind, ScopeTree } from './scope-tree';
import { Import, Local, Narrowing, Scopes } from './scopes';

const ROLES = ['parameter', 'variable', 'function', 'type', 'attribute'];

/** Turns the matches of a language's query into plain data. */
export function readScopes(text: string, matches: QueryMatch[], syntax: ScopeSyntax): Scopes {
    const scopes: Scope[] = [];
    const declarations: Declaration[] = [];
    const nonlocals: Node[] = [];
    const imports: Import[][] = [];
    const calls: Span[] = [];
    const narrowings: Narrowing[] = [];
    const others: Record<string, Node[] | undefined> = { result: [], inner: [], typeName: [] };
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
            } else if (kind === 'narrowed') {
                narrowings.push(narrowingOf(node, captured));
            } else if (others[kind]) {
                others[kind].push(node);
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
    const tree = new ScopeTree(text, scopes);
    const functionAround = (node: Node): Scope => closest(tree.at(node.startIndex), isFunction);
    // A result that is itself a function belongs to the function around it.
    const returnerOf = ({ startIndex }: Node): Scope =>
        closest(tree.at(startIndex), each => isFunction(each) && each.start < startIndex);
    const inOrder = (left: Span, right: Span): number => left.start - right.start;
    return {
        locals: localsOf(declarations, nonlocals, tree, syntax).filter(({ at }) => !imported.has(at)),
        imports: sortedImports,
        calls: calls.sort(inOrder),
        returning: Array.from(groupedBy(others.result!, returnerOf), ([{ start, end }, nodes]) => ({
            start,
            end,
            results: nodes.map(spanOf)
        })).sort(inOrder),
        narrowings,
        innerTypes: others.inner!.flatMap(node => {
            const wrapping = syntax.innerType?.(node, isFunction(functionAround(node)));
            return wrapping ? { ...spanOf(node), ...wrapping } : [];
        }),
        typeNames: others.typeName!.map(node => node.startIndex)
    };
}

function narrowingOf(subject: Node, captured: (name: string) => Node | undefined): Narrowing {
    const [test, predicate] = [captured('test'), captured('of.predicate')];
    return {
        subject: subject.text,
        test: spanOf(predicate ?? captured('of.type')!),
        isPredicate: predicate !== undefined,
        holdsIn: test ? spansWhereTrue(test) : [spanOf(captured('narrowing')!)]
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
