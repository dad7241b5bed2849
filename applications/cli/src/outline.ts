import { outlineFiles } from '@ecb/engine';
import { SourceFile } from '@ecb/index';
import { Outline, signatureOf, Tag } from '@ecb/tags';
import { withEngine } from './command-engine';
import { reportError } from './errors';
import { fallbackSettings } from './fallback-settings';
import { printable } from './printable';

export function outline(files: SourceFile[], options: { json?: boolean }): Promise<void> {
    return withEngine({}, async engine => {
        for await (const file of outlineFiles(engine, files, fallbackSettings)) {
            if ('reason' in file) {
                reportError(`${file.path}: ${file.reason}`);
            } else {
                const lines = options.json
                    ? [file.json]
                    : formatOutline(file.path, JSON.parse(file.json) as Outline).map(printable);
                process.stdout.write(`${lines.join('\n')}\n`);
            }
        }
    });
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
