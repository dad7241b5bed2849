import { folderOf, nameOf } from '../files/tree-paths';
import { elementsAt, fromXml, textAt } from './formats';
import { Ecosystem, namesIn, placeIn, Requirement, requirementAt, Target } from './manifest';

export const maven: Ecosystem = {
    kind: 'Maven module',
    family: 'java',
    fileNames: [/^pom\.xml$/],
    read({ text }) {
        const project = fromXml(text);
        const name = textAt(project, 'artifactId');
        return {
            name,
            description: textAt(project, 'description'),
            isNoPackage: textAt(project, 'packaging') === 'pom',
            requires: elementsAt(project, 'dependencies', 'dependency')
                .filter(each => textAt(each, 'scope') !== 'test')
                .flatMap(each => textAt(each, 'artifactId') ?? [])
                .map(each => ({ name: each, ...placeIn(text, each, /<dependencies>/) })),
            targets: programsOf(name, text, /<(?:mainClass|start-class)>\s*([\w.]+)\s*</g)
        };
    }
};

/** A build script is never run, so only what it writes in the usual forms is known. */
export const gradle: Ecosystem = {
    kind: 'Gradle module',
    family: 'java',
    fileNames: [/^build\.gradle(?:\.kts)?$/],
    // A script calls the module `shop-cart` either `:shop-cart` or `projects.shopCart`.
    normalName: name => name.replace(/^.*[:.]|[-_]/g, '').toLowerCase(),
    read({ file, text }) {
        const code = text.replace(/^[ \t]*\/\/.*/gm, comment => ' '.repeat(comment.length));
        const name = nameOf(folderOf(file)) || undefined;
        return {
            name,
            description: /^description *= *["'](.*)["']/m.exec(code)?.[1],
            requires: projectsIn(code),
            targets: programsOf(name, code, /\bmainClass(?:Name)?(?:\.set\(| *= *)["']([\w.]+)["']/g)
        };
    }
};

/** The other modules that a script needs. One is only for tests if its line says so, or the head of a block around it. */
function projectsIn(code: string): Requirement[] {
    const projects: Requirement[] = [];
    const areForTests = [false];
    for (const match of code.matchAll(/[{}]|(?:\bproject\((?:path *[:=] *)?["']|\bprojects\.)([\w:.-]+)/g)) {
        const { 0: found, index } = match;
        const before = code.slice(Math.max(index - 200, 0), index).replace(/^.*[\n{}]/s, '');
        const isForTests = Boolean(areForTests.at(-1)) || /\btest|Test/.test(before);
        if (found === '{') {
            areForTests.push(isForTests);
        } else if (found === '}') {
            areForTests.pop();
        } else if (!isForTests) {
            projects.push(requirementAt(match));
        }
    }
    return projects;
}

function programsOf(module: string | undefined, text: string, pattern: RegExp): Target[] {
    return namesIn(text, pattern).map(({ name }) => {
        const file = name.replaceAll('.', '/');
        const files = [`${file}.java`, `${file.replace(/Kt$/, '')}.kt`, `${file}.scala`];
        return { program: module ?? nameOf(file), files, isAnywhere: true };
    });
}
