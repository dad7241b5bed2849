import { folderOf, joined, nameOf } from '../files/tree-paths';
import { elementsAt, fromXml, textAt } from './formats';
import { Ecosystem, placeIn } from './manifest';

export const dotnet: Ecosystem = {
    kind: '.NET project',
    family: 'csharp',
    fileNames: [/^.+\.csproj$/],
    read({ file, text }) {
        const project = fromXml(text);
        const name = nameOf(file).replace(/\.csproj$/, '');
        const isProgram =
            /Exe$/i.test(textAt(project, 'PropertyGroup', 'OutputType') ?? '') ||
            /\.(?:Web|Worker)$/.test(project.attributes.Sdk ?? '');
        return {
            name,
            description: textAt(project, 'PropertyGroup', 'Description'),
            requires: elementsAt(project, 'ItemGroup', 'ProjectReference').map(({ attributes: { Include: written = '' } }) => ({
                name: nameOf(joined(written)).replace(/\.csproj$/, ''),
                folder: folderOf(joined(written)),
                ...placeIn(text, written, /<ProjectReference/)
            })),
            targets: isProgram ? [{ program: name, files: ['Program.cs'] }] : []
        };
    }
};
