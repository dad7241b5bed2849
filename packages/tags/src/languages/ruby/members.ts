import type { Node } from 'web-tree-sitter';
import { Protection, Tag } from '../../model/tag';
import { field, itemsOf, MaybeNode, NamePart, partOf } from '../../reading/syntax';

const SECTIONS = new Map<string, Protection>([
    ['public', 'public'],
    ['protected', 'protected'],
    ['private', 'private'],
    ['module_function', 'public']
]);

/** The calls that set the protection of what they name or wrap. */
export const MODIFIERS = new Map<string, Protection>([
    ...SECTIONS,
    ['public_class_method', 'public'],
    ['private_class_method', 'private'],
    ['private_constant', 'private']
]);

/** The method of a call to `self`, written or not. */
export function calledName(node: Node): string {
    const receiver = field(node, 'receiver');
    return node.type === 'call' && (!receiver || receiver.type === 'self') ? (field(node, 'method')?.text ?? '') : '';
}

export function argumentsOf(call: MaybeNode): Node[] {
    return itemsOf(field(call, 'arguments'));
}

/** What a symbol or a string spells, unless it is computed. */
export function literalName(node: MaybeNode): NamePart | MaybeNode {
    if (node?.type === 'simple_symbol') {
        return partOf(node, 1, node.text.length);
    }
    const content = node?.type === 'string' || node?.type === 'delimited_symbol' ? node.namedChildren : [];
    return content.length === 1 && content[0].type === 'string_content' ? content[0] : undefined;
}

/** Reads the statements of a class in order, since `private` changes those after it and `private :name` one before it. */
export function membersOf(body: MaybeNode, tagsOf: (statement: Node) => Tag[]): Tag[] {
    const latest = new Map<string, Tag>();
    const keyOf = (name: string | undefined, singleton: boolean): string => `${singleton ? 'self.' : ''}${name}`;
    let section: Protection = 'public';
    return itemsOf(body).flatMap(statement => {
        const called = statement.type === 'identifier' ? statement.text : calledName(statement);
        const protection = MODIFIERS.get(called);
        const targets = protection ? argumentsOf(statement) : [];
        section = (targets.length === 0 && SECTIONS.get(called)) || section;
        for (const target of targets) {
            const member = latest.get(keyOf(literalName(target)?.text, called.endsWith('class_method')));
            if (member) {
                member.protection = protection;
            }
        }
        const tags = tagsOf(statement);
        for (const member of tags) {
            if (member.kind === 'function') {
                member.protection ??= member.specifier === 'singleton' ? 'public' : section;
            }
            latest.set(keyOf(member.name, member.specifier === 'singleton'), member);
        }
        return tags;
    });
}
