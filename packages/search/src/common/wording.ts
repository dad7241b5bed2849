const MAX_SHOWN = 200;

/** For a preview. */
export function oneLine(text: string): string {
    return (text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text).replace(/\r?\n/g, '⏎');
}
