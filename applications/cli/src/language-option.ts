import { SourceFile } from '@ecb/index';
import { languageByName, LANGUAGES } from '@ecb/tags';
import { Command, InvalidArgumentError, Option } from 'commander';
import { parseArgs } from 'node:util';

const AUTO = 'auto';
const NONE = 'none';

function languageId(name: string): string {
    const id = [AUTO, NONE].find(word => word === name.toLowerCase()) ?? languageByName(name)?.id;
    if (!id) {
        throw new InvalidArgumentError(
            `The languages are ${LANGUAGES.map(language => language.id).join(', ')}, ${AUTO} and ${NONE}.`
        );
    }
    return id;
}

export function languageOption(): Option {
    return new Option('-l, --language <name>', `read the paths after it in this language; ${AUTO} ends that`).argParser(
        languageId
    );
}

/**
 * Pairs each path with its language. As in etags, `--language` applies to the paths after it. If no path follows, it applies to
 * those before.
 */
export function pathsWithLanguages(command: Command): SourceFile[] {
    // Commander has checked the arguments, but does not tell their order.
    const options = Object.fromEntries(
        command.options.map(({ long, short, required }) => [
            long?.slice(2) ?? '',
            { type: required ? ('string' as const) : ('boolean' as const), ...(short && { short: short.slice(1) }) }
        ])
    );
    const { tokens } = parseArgs({ args: command.parent?.args.slice(1), options, strict: false, tokens: true });
    const paths: SourceFile[] = [];
    let language: string | undefined;
    let isUsed = false;
    for (const token of tokens) {
        if (token.kind === 'positional') {
            paths.push({ path: token.value, language });
            isUsed = true;
        } else if (token.kind === 'option' && token.name === 'language') {
            language = languageId(token.value ?? AUTO);
            isUsed = false;
        }
    }
    return paths
        .map(file => ({ ...file, language: file.language ?? (isUsed ? undefined : language) }))
        .map(file => (file.language === AUTO ? { path: file.path } : file));
}
