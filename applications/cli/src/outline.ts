import { SourceFile, SourcePool } from '@ecb/index';
import { Outline, signatureOf, Tag } from '@ecb/tags';
import { reportError } from './errors';
import { printable } from './printable';

export async function outline(files: SourceFile[], options: { json?: boolean }): Promise<void> {
    for await (const { output, problems } of new SourcePool().run({ type: 'outline' }, files)) {
        problems.forEach(({ path, reason }) => reportError(`${path}: ${reason}`));
        if (options.json) {
            process.stdout.write(output);
            continue;
        }
        for (const line of Buffer.from(output).toString().split('\n').filter(Boolean)) {
            const { file, ...result } = JSON.parse(line) as Outline & { file: string };
            process.stdout.write(`${formatOutline(file, result).map(printable).join('\n')}\n`);
        }
    }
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
