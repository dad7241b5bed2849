import { checkSourceSize, chooseLanguage, decodeSource, Outline, outlineOf, signatureOf, SourceError, Tag } from '@ecb/tags';
import { readFile, stat } from 'node:fs/promises';
import { describeError, printable, reportError } from './errors';

export async function outline(files: string[], options: { json?: boolean }): Promise<void> {
    for (const file of files) {
        try {
            const result = await readOutline(file);
            const lines = options.json ? [JSON.stringify({ file, ...result })] : formatOutline(file, result).map(printable);
            process.stdout.write(`${lines.join('\n')}\n`);
        } catch (error) {
            reportError(`${file}: ${describeError(error)}`);
        }
    }
}

async function readOutline(file: string): Promise<Outline> {
    const status = await stat(file);
    if (!status.isFile()) {
        throw new SourceError(status.isDirectory() ? 'a directory, not a file' : 'not a regular file');
    }
    checkSourceSize(status.size);
    const text = decodeSource(await readFile(file));
    const language = chooseLanguage(file, text);
    if (!language) {
        throw new SourceError('unknown language');
    }
    return outlineOf(text, language);
}

function formatOutline(file: string, { language, tags }: Outline): string[] {
    const format = (tag: Tag, indent: string): string[] => {
        const line = String(tag.selectionRange.start.line + 1).padStart(6);
        const owner = tag.owner ? ` (in ${tag.owner})` : '';
        return [
            `${line}  ${indent}${tag.specifier ?? tag.kind} ${tag.name}${signatureOf(tag, language)}${owner}`,
            ...(tag.children ?? []).flatMap(child => format(child, `${indent}  `))
        ];
    };
    return [`${file} (${language})`, ...tags.flatMap(tag => format(tag, ''))];
}
