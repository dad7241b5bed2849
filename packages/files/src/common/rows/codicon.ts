/** The CSS classes of a codicon. Theia's function of this name can only be imported in a page. */
export function codicon(name: string): string {
    return `codicon codicon-${name}`;
}
