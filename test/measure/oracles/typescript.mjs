import { readFileSync } from 'node:fs';
import ts from 'typescript';

/**
 * What TypeScript's own parser finds, as `{ file, line, name }` with the one-based line of the name. A definition is:
 *
 * - at any depth, a function declaration, class, interface, enum, enum member, type alias or namespace (`A.B` is one);
 * - a method, accessor, constructor or property of a class, which includes a constructor's parameter properties;
 * - such a member of an interface, or of an object type that an alias names, alone or in an intersection;
 * - a method or accessor of an object literal;
 * - a variable of a module or a namespace, one for each name in a pattern. Any other variable is a local;
 * - a variable, property or assignment target whose value is a function or a class, parentheses and casts aside.
 *   Where nothing binds such a value, its own name counts, and `default` for a default export.
 */
export function typescriptDefinitions(files) {
    return files.flatMap(file => {
        const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true);
        const definitions = [];
        const pending = [source];
        while (pending.length > 0) {
            const node = pending.pop();
            const name = definedName(node);
            if (name) {
                const line = source.getLineAndCharacterOfPosition(name.getStart()).line + 1;
                definitions.push({ file, line, name: ts.isModuleDeclaration(node) ? dottedName(node) : spelling(name) });
            }
            ts.forEachChild(node, child => void pending.push(child));
        }
        return definitions.sort((left, right) => left.line - right.line);
    });
}

function definedName(node) {
    if (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)) {
        return node.name ?? token(node, ts.SyntaxKind.DefaultKeyword);
    }
    if (
        ts.isInterfaceDeclaration(node) ||
        ts.isEnumDeclaration(node) ||
        ts.isEnumMember(node) ||
        ts.isTypeAliasDeclaration(node)
    ) {
        return node.name;
    }
    if (ts.isModuleDeclaration(node)) {
        return ts.isModuleDeclaration(node.parent) ? undefined : node.name;
    }
    if (ts.isClassElement(node) || ts.isTypeElement(node)) {
        return isAnonymousType(node.parent) ? undefined : memberName(node);
    }
    if (ts.isParameter(node)) {
        return ts.isParameterPropertyDeclaration(node, node.parent) ? node.name : undefined;
    }
    if (ts.isVariableDeclaration(node) || ts.isBindingElement(node)) {
        return ts.isIdentifier(node.name) && isModuleVariable(node) ? node.name : undefined;
    }
    return ts.isFunctionExpression(node) || ts.isArrowFunction(node) || ts.isClassExpression(node) ? valueName(node) : undefined;
}

function memberName(member) {
    if (ts.isConstructSignatureDeclaration(member)) {
        return token(member, ts.SyntaxKind.NewKeyword);
    }
    return ts.isConstructorDeclaration(member) ? token(member, ts.SyntaxKind.ConstructorKeyword) : member.name;
}

function isAnonymousType(container) {
    const owner = ts.isIntersectionTypeNode(container.parent) ? container.parent.parent : container.parent;
    return ts.isTypeLiteralNode(container) && !ts.isTypeAliasDeclaration(owner);
}

/** A `var` belongs to the nearest function or module, and a `let` or `const` to its block. */
function isModuleVariable(node) {
    const declaration = ts.isBindingElement(node) ? ts.walkUpBindingElementsAndPatterns(node) : node;
    if (!ts.isVariableDeclarationList(declaration.parent)) {
        return false;
    }
    const isModule = scope => ts.isSourceFile(scope) || ts.isModuleBlock(scope);
    const statement = declaration.parent.parent;
    return declaration.parent.flags & ts.NodeFlags.BlockScoped
        ? ts.isVariableStatement(statement) && isModule(statement.parent)
        : isModule(ts.findAncestor(statement, scope => isModule(scope) || ts.isFunctionLike(scope)));
}

/** None where what binds the value is a definition by itself. */
function valueName(value) {
    const isWrapper = node =>
        ts.isParenthesizedExpression(node) || ts.isAssertionExpression(node) || ts.isSatisfiesExpression(node);
    const binder = ts.findAncestor(value.parent, node => !isWrapper(node));
    if (ts.isVariableDeclaration(binder) || ts.isPropertyDeclaration(binder) || ts.isPropertyAssignment(binder)) {
        return definedName(binder) ? undefined : binder.name;
    }
    if (ts.isExportAssignment(binder) && !binder.isExportEquals) {
        return token(binder, ts.SyntaxKind.DefaultKeyword);
    }
    const operator = ts.isBinaryExpression(binder) ? binder.operatorToken.kind : undefined;
    const assigns = operator >= ts.SyntaxKind.FirstAssignment && operator <= ts.SyntaxKind.LastAssignment;
    return (assigns ? targetName(binder.left) : undefined) ?? value.name;
}

function targetName(target) {
    if (ts.isElementAccessExpression(target)) {
        return ts.isStringLiteral(target.argumentExpression) ? target.argumentExpression : undefined;
    }
    return ts.isIdentifier(target) ? target : target.name;
}

function token(node, kind) {
    return [...(node.modifiers ?? []), ...node.getChildren()].find(child => child.kind === kind);
}

function dottedName({ name, body }) {
    return body && ts.isModuleDeclaration(body) ? `${spelling(name)}.${dottedName(body)}` : spelling(name);
}

function spelling(name) {
    const text = name.getText().replace(/\s+/g, ' ');
    return ts.isStringLiteral(name) ? text.slice(1, -1) : text;
}
