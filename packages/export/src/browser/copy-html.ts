/** Puts HTML on the clipboard, so that a word processor pastes it as coloured code, and a text editor as markup. */
export async function copyHtml(html: string): Promise<void> {
    const types = ['text/html', 'text/plain'];
    // A page that came over plain HTTP from another machine has no Clipboard API, and has to use `execCommand`.
    if (window.isSecureContext) {
        const blobs = types.map((type): [string, Blob] => [type, new Blob([html], { type })]);
        return navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
    }
    const fill = (event: ClipboardEvent): void => {
        types.forEach(type => event.clipboardData?.setData(type, html));
        event.preventDefault();
        event.stopImmediatePropagation();
    };
    window.addEventListener('copy', fill, true);
    const isCopied = document.execCommand('copy');
    window.removeEventListener('copy', fill, true);
    if (!isCopied) {
        throw new Error('The browser has refused to copy.');
    }
}
