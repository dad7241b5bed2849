import { entriesAt, stringsAt, valueAt } from '../../resolve/modules/project-files';
import { fromToml } from './formats';
import { Ecosystem, placeIn } from './manifest';

export const cargo: Ecosystem = {
    kind: 'crate',
    family: 'rust',
    fileNames: [/^Cargo\.toml$/],
    normalName: name => name.replaceAll('_', '-'),
    read({ text }) {
        const data = fromToml(text);
        const [name] = stringsAt(data, 'package', 'name');
        const sections = [data, ...entriesAt(data, 'target').map(([, each]) => each)];
        const dependencies = sections.flatMap(each =>
            ['dependencies', 'build-dependencies'].flatMap(key => entriesAt(each, key))
        );
        const programs = entriesAt(data, 'bin').map(([, bin]) => {
            const [program = name] = stringsAt(bin, 'name');
            return {
                program,
                files: [...stringsAt(bin, 'path'), `src/bin/${program}.rs`, `src/bin/${program}/main.rs`, 'src/main.rs']
            };
        });
        return {
            name,
            description: stringsAt(data, 'package', 'description')[0],
            isNoPackage: !valueAt(data, 'package'),
            requires: dependencies.map(([key, entry]) => ({
                name: stringsAt(entry, 'package')[0] ?? key,
                folder: stringsAt(entry, 'path')[0],
                ...placeIn(text, key, /^\[(?!dev-|workspace).{0,200}dependencies/m)
            })),
            targets: [
                ...programs,
                { program: name, files: ['src/main.rs'] },
                { files: [...stringsAt(data, 'lib', 'path'), 'src/lib.rs'] }
            ]
        };
    }
};
