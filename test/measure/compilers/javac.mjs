import { execFileSync } from 'node:child_process';
import path from 'node:path';

export function javac({ files }) {
    const options = { input: files.join('\n'), encoding: 'utf8', maxBuffer: 1e9 };
    const lines = execFileSync('java', [path.join(import.meta.dirname, 'Meanings.java')], options).split('\n');
    const verdicts = new Map(lines.map(line => line.split('\t')).map(([use, ...ids]) => [use, ids]));
    return { verdictAt: ({ path: file, line, character }) => verdicts.get(`${file}:${line}:${character}`) ?? [], stop() {} };
}
