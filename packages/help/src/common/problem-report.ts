export interface ReportFacts {
    versions: Record<string, string>;
    plugins: readonly string[];
    /** The settings by the place where they are set, such as `User`. */
    settings: Record<string, Record<string, unknown>>;
    /** The lines of each log, by the log's title. */
    logs: Record<string, readonly string[]>;
}

export const HIDDEN = '(hidden)';
/**
 * Matches the names of settings that may hold a secret. That includes `env`, since a terminal's environment often has keys under
 * any name.
 */
const SECRET_NAME = /token(?!Color|iz)|secret|passw|passphrase|credential|authoriz|api.?key|private.?key|(^|\.)env(\.|$)/i;

/** Composes the report as Markdown, for the user to complete, read and copy. */
export function composeReport({ versions, plugins, settings, logs }: ReportFacts): string {
    const changed = Object.entries(settings).filter(([, values]) => Object.keys(values).length > 0);
    return hideSecretsInText(
        [
            '# Problem report',
            'Nothing has been sent. Read this, fill in the first section, and copy it to wherever you report problems.',
            '## What happened',
            '- What I did:\n- What I expected:\n- What happened instead:',
            '## Versions',
            Object.entries({ ...versions, Plugins: plugins.join(', ') || 'none' })
                .map(([name, version]) => `- ${name}: ${version}`)
                .join('\n'),
            '## Changed settings',
            ...(changed.length > 0
                ? changed.map(([scope, values]) => `${scope}:\n\n${fenced(toJson(values), 'json')}`)
                : ['None.']),
            ...Object.entries(logs).flatMap(([title, lines]) => [
                `## ${title}`,
                lines.length > 0 ? fenced(lines.join('\n')) : 'None.'
            ])
        ].join('\n\n') + '\n'
    );
}

function toJson(values: object): string {
    return JSON.stringify(values, (name, value: unknown) => (SECRET_NAME.test(name) ? HIDDEN : value), 2);
}

function hideSecretsInText(text: string): string {
    return text.replace(/\b(token=)[^\s&"']+/gi, `$1${HIDDEN}`).replace(/(:\/\/[^\s/:@]*:)[^\s/]+@/g, `$1${HIDDEN}@`);
}

/** The fence is longer than any run of backticks inside. */
function fenced(text: string, language = ''): string {
    const fence = '`'.repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map(run => run.length)) + 1);
    return `${fence}${language}\n${text}\n${fence}`;
}
