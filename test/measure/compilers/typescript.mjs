import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { ROOT } from '../../../scripts/lib/run.mjs';
import { CACHE } from '../debian-trees.mjs';

const MODULES = path.join(ROOT, 'node_modules');

/** Lays out installed packages that ship their sources as a checkout has them, with nothing compiled. */
export function checkoutOf(name, packages, sources = 'src') {
    const tree = path.join(CACHE, `npm-${name}`);
    for (const folder of existsSync(tree) ? [] : packages.map(each => path.resolve(MODULES, each))) {
        const target = path.join(tree, 'packages', path.basename(folder));
        cpSync(path.join(folder, sources), path.join(target, 'src'), { recursive: true });
        cpSync(path.join(folder, 'package.json'), path.join(target, 'package.json'));
    }
    return tree;
}

export function typescript({ root, files }) {
    const paths = { '*': [path.join(MODULES, '*'), path.join(MODULES, '@types', '*')] };
    for (const folder of readdirSync(path.join(root, 'packages')).map(name => path.join(root, 'packages', name))) {
        const { name } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
        paths[name] = ['index', 'common/index'].map(entry => path.join(folder, 'src', entry));
        paths[`${name}/lib/*`] = [path.join(folder, 'src', '*')];
    }
    const json = { paths, target: 'ES2022', moduleResolution: 'node10', jsx: 'react', strict: true, types: [] };
    const { options } = ts.convertCompilerOptionsFromJson({ ...json, experimentalDecorators: true }, root);
    const program = ts.createProgram(files, options);
    const checker = program.getTypeChecker();
    return {
        verdictAt({ path: name, line, character }) {
            const file = program.getSourceFile(name);
            const node = ts.getTouchingPropertyName(file, file.getPositionOfLineAndCharacter(line, character));
            const symbols = ts.isMemberName(node) ? symbolsAt(node, checker) : [];
            return symbols.flatMap(symbol => symbol?.declarations ?? []).map(idOf);
        },
        stop() {}
    };
}

/** A name in braces can have two meanings. In `{ size }` it reads a variable, and sets a member of the type that is expected. */
function symbolsAt(node, checker) {
    const { parent } = node;
    const own = checker.getSymbolAtLocation(node);
    const symbol = own && own.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(own) : own;
    const membersOf = type => (type?.isUnion() ? type.types : [type]).map(each => each?.getProperty(node.text));
    if (parent.name === node && ts.isObjectLiteralExpression(parent.parent)) {
        const expected = membersOf(checker.getContextualType(parent.parent)).filter(Boolean);
        const variable = ts.isShorthandPropertyAssignment(parent) && checker.getShorthandAssignmentValueSymbol(parent);
        const read = variable && variable.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(variable) : variable;
        // A method that is written out is a declaration of its own, like one that overrides another.
        const isKey = expected.length > 0 && !ts.isFunctionLike(parent);
        return [...(read ? [read] : []), ...(isKey ? expected : [symbol])];
    }
    const isUnpacked = ts.isBindingElement(parent) && !parent.propertyName && ts.isObjectBindingPattern(parent.parent);
    return isUnpacked ? [symbol, ...membersOf(checker.getTypeAtLocation(parent.parent))] : [symbol];
}

function idOf(declaration) {
    const file = declaration.getSourceFile();
    const start = declaration === file ? 0 : (ts.getNameOfDeclaration(declaration) ?? declaration).getStart();
    const { line, character } = file.getLineAndCharacterOfPosition(start);
    return `${file.fileName}:${line}:${character}`;
}
