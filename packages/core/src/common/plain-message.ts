/** Theia's notifications are Markdown, in which a link can run a command. This keeps a name or an error's text from being read as such. */
export function plainMessage(text: string): string {
    return text.replace(/[\\`*_[\]<>&~!]/g, '\\$&');
}

/** Escapes a text for a quick pick, where `$(name)` would become an icon. */
export function plainLabel(text: string): string {
    return text.replaceAll('$(', '\\$(');
}

export function errorText(error: unknown): string {
    return error instanceof Error ? error.message : String(error);
}

/** The system's own words for a failure. Theia wraps them in several layers of "Unable to write file 'x' (Error: …)". */
export function fileErrorCause(error: unknown): string {
    const text = errorText(error);
    if (/\bEISDIR:/.test(text)) {
        return 'it is a directory';
    }
    if (text.includes('Unable to resolve nonexistent file')) {
        return 'it does not exist';
    }
    const inner = /^(?:\w*Error: )?Unable to [^']*'.*?' \((?:[\w ()]+?: )?(.*)\)\.?$/s.exec(text)?.[1];
    return inner ? fileErrorCause(inner) : (/\bE[A-Z]+: ([^,]+),/.exec(text)?.[1] ?? text.replace(/^\w*Error: |\.$/g, ''));
}
