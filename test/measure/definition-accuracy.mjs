import { Catalog, definitionsAt, IndexReader, Lookup, ProgressReporter, Sources, updateIndex } from '@ecb/index';
import { cpSync, existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { ROOT } from '../../scripts/lib/run.mjs';
import { filesIn } from './debian-trees.mjs';
import { sampleOf, withScratchCache } from './index-runs.mjs';
import { count, percent, printTable } from './table.mjs';

const SAMPLE_SIZE = 3000;
const MODULES = path.join(ROOT, 'node_modules');
const packagesOf = scope => readdirSync(path.join(MODULES, scope)).map(name => `${scope}/${name}`);

/** These packages ship their sources. */
const TREES = { Theia: () => packagesOf('@theia'), Lumino: () => packagesOf('@lumino'), RxJS: () => ['rxjs'] };

/** Lays the packages out as a checkout has them, with nothing compiled, and gives the compiler's paths for them. */
function checkOut(packages, tree) {
    const paths = {};
    for (const name of packages.filter(each => existsSync(path.join(MODULES, each, 'src')))) {
        const folder = path.join(tree, 'packages', path.basename(name));
        ['src', 'package.json'].forEach(part =>
            cpSync(path.join(MODULES, name, part), path.join(folder, part), { recursive: true })
        );
        paths[name] = ['index', 'common/index'].map(entry => path.join(folder, 'src', entry));
        paths[`${name}/lib/*`] = [path.join(folder, 'src', '*')];
    }
    return { ...paths, '*': [path.join(MODULES, '*'), path.join(MODULES, '@types', '*')] };
}

/** Every name that is no declaration. Names in imports and exports are left out, as too easy. */
function usesIn(file) {
    const uses = [];
    const visit = node => {
        if ((ts.isIdentifier(node) || ts.isPrivateIdentifier(node)) && !ts.isDeclarationName(node)) {
            uses.push(node);
        } else if (!ts.isImportDeclaration(node) && !ts.isExportDeclaration(node)) {
            ts.forEachChild(node, visit);
        }
    };
    visit(file);
    return uses;
}

function placeOf(node) {
    const file = node.getSourceFile();
    return { path: file.fileName, ...file.getLineAndCharacterOfPosition(node.getStart()) };
}

/** The places of the names in a use's declarations, if they are in the tree. */
function declarationsOf(use, checker, tree) {
    const symbol = checker.getSymbolAtLocation(use);
    const { declarations = [] } =
        (symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol) ?? {};
    return declarations.filter(each => each.getSourceFile().fileName.startsWith(tree) && ts.getNameOfDeclaration(each));
}

function classOf(use, [declaration]) {
    if (use.parent.name === use || use.parent.right === use) {
        return 'members';
    }
    return ts.findAncestor(declaration.parent, ts.isFunctionLike) ? 'locals' : 'others';
}

async function measure(name, tree, showDifferences) {
    const paths = checkOut(TREES[name](), tree);
    const files = filesIn(tree, /\.tsx?$/);
    const options = {
        paths,
        target: 'ES2022',
        moduleResolution: 'node10',
        jsx: 'react',
        strict: true,
        types: [],
        experimentalDecorators: true
    };
    const program = ts.createProgram(files, ts.convertCompilerOptionsFromJson(options, tree).options);
    const checker = program.getTypeChecker();
    await updateIndex(tree, { progress: new ProgressReporter('', () => undefined) });
    const catalog = new Catalog(new Sources(), [new IndexReader(tree, console.error)]);
    const tally = Object.fromEntries(['all', 'locals', 'members', 'others', 'jumps'].map(key => [key, { right: 0, of: 0 }]));
    for (const use of sampleOf(files.flatMap(file => usesIn(program.getSourceFile(file))))) {
        const declarations = tally.all.of < SAMPLE_SIZE ? declarationsOf(use, checker, tree) : [];
        if (declarations.length === 0) {
            continue;
        }
        const key = place => place && `${path.relative(tree, place.path)}:${place.line + 1}:${place.character + 1}`;
        const wanted = declarations.map(each => key(placeOf(ts.getNameOfDeclaration(each))));
        const { candidates: [first] = [], isClear } = (await definitionsAt(new Lookup(catalog), placeOf(use))) ?? {};
        const isRight = wanted.includes(key(first));
        for (const each of ['all', classOf(use, declarations), ...(isClear ? ['jumps'] : [])]) {
            tally[each].of++;
            tally[each].right += Number(isRight);
        }
        if (showDifferences && !isRight) {
            console.log(
                `${key(placeOf(use))} ${use.parent.getText().slice(-70).replace(/\s+/g, ' ')}: ${key(first)} (${first?.reason}), not ${wanted[0]}`
            );
        }
    }
    catalog.close();
    const shares = ['all', 'locals', 'members', 'others'].map(key => percent(tally[key].right, tally[key].of));
    return [
        name,
        count(files.length),
        count(tally.all.of),
        ...shares,
        percent(tally.jumps.of, tally.all.of),
        percent(tally.jumps.right, tally.jumps.of)
    ];
}

/** How often the first candidate is a declaration that TypeScript's compiler gives for the name. */
export async function definitionAccuracy(names, showDifferences) {
    const rows = [];
    for (const name of Object.keys(TREES).filter(
        each => names.length === 0 || names.includes('definitions') || names.includes(each)
    )) {
        rows.push(await withScratchCache(folder => measure(name, path.join(folder, 'tree'), showDifferences)));
    }
    if (rows.length > 0) {
        printTable(
            [
                'Tree',
                'Files',
                'Uses',
                'First is right',
                'Locals',
                'Members',
                'Other names',
                'One clearly wins',
                'That one is right'
            ],
            rows
        );
    }
}
