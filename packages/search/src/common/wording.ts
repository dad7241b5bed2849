const MAX_SHOWN = 200;

/** Shortens a text to one line for a preview. */
export function oneLine(text: string): string {
    return (text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text).replace(/\r?\n/g, '⏎');
}
