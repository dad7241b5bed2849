import * as monaco from '@theia/monaco-editor-core';

export interface Highlight {
    range: monaco.IRange;
    /** A CSS colour. */
    background: string;
}

/** The coloured backgrounds that an editor shows in a range, such as the matches of a search. Later ones cover earlier ones. */
export function highlightsIn(editor: monaco.editor.ICodeEditor, range: monaco.Range): Highlight[] {
    const backgrounds = new Map<string, string | undefined>();
    const backgroundOf = (classes: string | null | undefined): string | undefined => {
        if (classes && !backgrounds.has(classes)) {
            backgrounds.set(classes, probedBackground(editor, classes));
        }
        return backgrounds.get(classes ?? '');
    };
    const order = ({ options }: monaco.editor.IModelDecoration): number => (options.isWholeLine ? -1 : (options.zIndex ?? 0));
    return (editor.getDecorationsInRange(range) ?? [])
        .sort((left, right) => order(left) - order(right))
        .flatMap(({ range: own, options: { className, inlineClassName, isWholeLine } }) => {
            const background = backgroundOf(inlineClassName) ?? backgroundOf(className);
            const lines = new monaco.Range(own.startLineNumber, 1, own.endLineNumber, Number.MAX_SAFE_INTEGER);
            return background ? { range: isWholeLine ? lines : own, background } : [];
        });
}

/** Finds a decoration's background by giving its classes to a temporary element, since only the style sheets know the colour. */
function probedBackground(editor: monaco.editor.ICodeEditor, classes: string): string | undefined {
    const probe = Object.assign(document.createElement('div'), { className: `cdr ${classes}` });
    editor.getDomNode()?.querySelector('.view-overlays')?.append(probe);
    const { backgroundColor } = getComputedStyle(probe);
    probe.remove();
    return backgroundColor && backgroundColor !== 'rgba(0, 0, 0, 0)' ? backgroundColor : undefined;
}
