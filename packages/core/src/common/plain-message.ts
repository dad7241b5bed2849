/** Theia's notifications are Markdown, in which a link can run a command. This keeps a name or an error's text from being read as such. */
export function plainMessage(text: string): string {
    return text.replace(/[\\`*_[\]<>&~!]/g, '\\$&');
}

export function errorText(error: unknown): string {
    return error instanceof Error ? error.message : String(error);
}
