import { Ecosystem, namesIn } from './manifest';

export const go: Ecosystem = {
    kind: 'Go module',
    family: 'go',
    fileNames: [/^go\.mod$/],
    read({ text }) {
        const name = /^[ \t]*module[ \t]+"?([^\s"]+)/m.exec(text)?.[1];
        if (!name) {
            throw new Error('it has no line that starts with "module"');
        }
        const last = name.replace(/[/.]v\d+$/, '').replace(/^.*\/(?:go-)?|[-.]go$/g, '');
        return {
            name,
            requires: namesIn(text, /^(?:require)?[ \t]+"?([^\s"]+)"? v\S(?![^\n]*(?:=>|indirect))/gm),
            targets: [{ files: [`${last}.go`, 'doc.go'] }]
        };
    }
};
