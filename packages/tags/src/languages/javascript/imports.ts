import type { Node } from 'web-tree-sitter';
import { childOfType, childrenOfType, field, itemsOf, MaybeNode } from '../../reading/syntax';
import { importOf, moduleImport } from '../../scopes/scope-syntax';
import { Import } from '../../scopes/scopes';

/** The imports of an `import`, an `export`, or a declarator whose value starts with a call of `require`. */
export function javascriptImports(node: Node): Import[] {
    switch (node.type) {
        case 'import_statement':
            return imported(node);
        case 'export_statement':
            return exported(node).map(item => ({ ...item, isExport: true }));
        case 'import_alias': {
            const [alias, original] = itemsOf(node);
            return original?.type === 'identifier' ? [importOf('', original, alias)] : [];
        }
        default:
            return required(node);
    }
}

function moduleIn(string: MaybeNode): string {
    return string?.text.slice(1, -1) ?? '';
}

function specified(list: MaybeNode, module: string): Import[] {
    return itemsOf(list).flatMap(specifier => {
        const name = field(specifier, 'name');
        return name ? importOf(module, name, field(specifier, 'alias')) : [];
    });
}

function imported(statement: Node): Import[] {
    const clause = childOfType(statement, 'import_clause', 'import_require_clause');
    const module = moduleIn(field(statement, 'source') ?? field(clause, 'source'));
    return itemsOf(clause).flatMap(part => {
        switch (part.type) {
            case 'identifier':
                return { ...moduleImport(module, part), ...(clause?.type === 'import_clause' && { original: 'default' }) };
            case 'namespace_import':
                return itemsOf(part).map(name => moduleImport(module, name));
            default:
                return specified(part, module);
        }
    });
}

function exported(statement: Node): Import[] {
    const keyword = childOfType(statement, 'default');
    if (keyword) {
        const value = field(statement, 'value');
        const name = value?.type === 'identifier' ? value : field(field(statement, 'declaration'), 'name');
        return name ? [importOf('', name, keyword)] : [];
    }
    const module = moduleIn(field(statement, 'source'));
    const whole = childOfType(statement, '*') ?? childOfType(statement, 'namespace_export')?.lastChild;
    return whole ? [moduleImport(module, whole)] : specified(childOfType(statement, 'export_clause'), module);
}

function required(declarator: Node): Import[] {
    const [target, value] = [field(declarator, 'name'), field(declarator, 'value')];
    const member = field(value, 'property');
    const module = moduleIn(field(field(value, 'object') ?? value, 'arguments')?.firstNamedChild);
    if (target?.type === 'identifier') {
        return [member ? importOf(module, member, target) : moduleImport(module, target)];
    }
    return childrenOfType(member ? undefined : target, 'shorthand_property_identifier_pattern', 'pair_pattern').flatMap(item => {
        const alias = field(item, 'value');
        return !alias || alias.type === 'identifier' ? importOf(module, field(item, 'key') ?? item, alias) : [];
    });
}
