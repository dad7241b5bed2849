import { entriesAt, stringsAt } from '../../resolve/modules/project-files';
import { nameOf } from '../files/tree-paths';
import { fromJson } from './formats';
import { Ecosystem, placeIn } from './manifest';

export const composer: Ecosystem = {
    kind: 'Composer package',
    family: 'php',
    fileNames: [/^composer\.json$/],
    read({ text }) {
        const data = fromJson(text);
        const [name] = stringsAt(data, 'name');
        return {
            name,
            description: stringsAt(data, 'description')[0],
            isNoPackage: !name,
            requires: entriesAt(data, 'require').map(([key]) => ({ name: key, ...placeIn(text, key, /"require"/) })),
            targets: stringsAt(data, 'bin').map(file => ({ program: nameOf(file), files: [file] }))
        };
    }
};
