import type { Node } from 'web-tree-sitter';
import { MaybeNode } from '../reading/syntax';
import { Import, InnerType, Local, Step } from './scopes';

/** A name that is being declared, or a pattern or declaration with names in it. */
export interface Binding extends Pick<Local, 'role' | 'type' | 'steps'> {
    node: Node;
    value?: Node;
}

/** Takes a binding apart by one level. A binding that it gives back with the same node is a name. */
export type Unpacker = (binding: Binding) => Binding[];

/**
 * How a language's locals, imports and calls are found. The query has these captures:
 *
 * - `@scope` is a block, or `@scope.function`, `.lambda`, `.class` or `.namespace`. It ends with `@until`, if there is one.
 * - `@parameter`, `@variable`, `@function`, `@type` and `@attribute` are bindings, each in the innermost scope and from its name
 *   on. With `.whole` it holds in all of that scope, and with `.hoisted` in all of the function. With `.untagged`, it is a local
 *   also at the top level. Of two bindings of one node, that of the earlier pattern counts.
 * - `@of.type`, `@of.value` and `@of.elements` describe the binding in their match, and so does `@definition`, the function or
 *   type that it names, which it is bound outside of.
 * - `@nonlocal` is a name that its scope does not bind.
 * - `@call` is a callee, unless it is in an `@inert` node. `@import` goes to `imports`, and `@inner` to `innerType`.
 * - `@result` is an expression that its function returns, and `@typeName` a name that can only mean a type.
 * - `@narrowed` is an expression whose type is tested, for the `@of.type` or by the `@of.predicate` of its match. The outcome holds
 *   where the `@test` is true, or else in the `@narrowing` node.
 */
export interface ScopeSyntax {
    query: string;
    /** The unpackers by node type. Any other node is a name if it is an identifier, and otherwise binds nothing. */
    unpackers?: Record<string, Unpacker | undefined>;
    imports?(node: Node): Import[];
    /** How the type in a node could stand alone. It is undefined for a type that the outline has. */
    innerType?(node: Node, isInFunction: boolean): Pick<InnerType, 'before' | 'after'> | undefined;
    /** Whether a node that the query has captured as a block really is a scope. */
    isScope?(node: Node): boolean;
    /** Whether a second binding of a name in a scope only assigns to the first. */
    reassigns?: boolean;
    /** The type that asks the compiler to infer one. */
    inferredType?: string;
    /** Blanks what would mislead the grammar. Everything that stays must keep its offset. */
    mask?(text: string): string;
}

/** The binding of a part of a pattern, if it has that part. */
export function inner(binding: Binding, node: MaybeNode, ...steps: Step[]): Binding[] {
    return node ? [{ ...binding, node, steps: [...(binding.steps ?? []), ...steps] }] : [];
}

/** The unpacker for a pattern whose children all get the same value as the pattern itself. */
export const unpackChildren: Unpacker = binding => binding.node.namedChildren.flatMap(child => inner(binding, child));

/** Unpacks the pattern of a tuple. */
export function unpackTuple(binding: Binding, items: Node[]): Binding[] {
    return items.flatMap((item, index) => inner(binding, item, { member: String(index) }));
}

/** The import of one thing from a module, under its own name or an alias. */
export function importOf(module: string, original: Node, alias?: MaybeNode): Import {
    const named = { name: (alias ?? original).text, at: (alias ?? original).startIndex, module, original: original.text };
    return alias ? { ...named, originalAt: original.startIndex } : named;
}

/** The import of a module itself, or with `*` of everything in it. */
export function moduleImport(module: string, name: Node): Import {
    return { name: name.text, at: name.startIndex, module };
}
