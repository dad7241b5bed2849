import { nameOf } from '../files/tree-paths';
import { Ecosystem, namesIn } from './manifest';

/** A gemspec is never run, so only what it writes as plain strings is known. */
export const gem: Ecosystem = {
    kind: 'gem',
    family: 'ruby',
    fileNames: [/^.+\.gemspec$/],
    read({ file, text }) {
        const field = (key: string): string | undefined => new RegExp(`\\.${key} *= *(['"])(.+?)\\1`).exec(text)?.[2];
        const name = field('name') ?? nameOf(file).replace(/\.gemspec$/, '');
        const listed = /\.executables *(?:=|<<) *(?:%w[[(]([\w -]*)|\[?((?:['"][\w-]+['"][, ]*)+))/.exec(text);
        const programs = (listed?.[1] ?? listed?.[2] ?? name).match(/[\w-]+/g) ?? [];
        return {
            name,
            description: field('summary'),
            requires: namesIn(text, /^[^#\n]*\.add_(?:runtime_)?dependency[ (]+['"]([\w.-]+)/gm),
            targets: [
                ...programs.map(program => ({ program, files: [`exe/${program}`, `bin/${program}`] })),
                { files: [name, name.replaceAll('-', '/'), name.replaceAll('-', '_')].map(each => `lib/${each}.rb`) }
            ]
        };
    }
};
