import type { Literal } from '@ecb/tags';
import { installedFile } from '@ecb/tags/lib/reading/installed-file';
import { readFileSync } from 'node:fs';
import type * as Oniguruma from 'vscode-oniguruma';
import type * as TextMate from 'vscode-textmate';
import type { IRawGrammar, ITokenizeLineResult, Registry, StateStack } from 'vscode-textmate';
import { ColouredLanguage, grammarPath, OWN_GRAMMARS, SERVED_SCOPES } from './coloured-languages';
import { Palette } from './palette';

/** A longer line stays plain. A time limit instead would give different colours on different machines. */
const MAX_LINE_LENGTH = 2000;

let shared: Registry | undefined;

/** Creates a registry of the editor's grammars. The libraries are loaded only here, since an export of C never needs them. */
export function createRegistry(): Registry {
    /* eslint-disable @typescript-eslint/no-require-imports -- Node and the bundler disagree on what `import()` gives of these. */
    const textmate = require('vscode-textmate') as typeof TextMate;
    const oniguruma = require('vscode-oniguruma') as typeof Oniguruma;
    /* eslint-enable @typescript-eslint/no-require-imports */
    return new textmate.Registry({
        onigLib: oniguruma.loadWASM(readFileSync(installedFile('resources/onig.wasm'))).then(() => oniguruma),
        loadGrammar: async scope => grammarOf(scope) as IRawGrammar | undefined
    });
}

export interface ColouredText {
    /** The style of each character. */
    styles: Uint32Array;
    /** The text's comments and strings, in pieces of at most a line. */
    literals: Literal[];
}

/** Colours a text, whose line ends must be LF. */
export async function colourByTextMate(text: string, language: ColouredLanguage, palette: Palette): Promise<ColouredText> {
    const grammar = await (shared ??= createRegistry()).loadGrammar(language.scope);
    const styles = new Uint32Array(text.length);
    const literals: Literal[] = [];
    let state: StateStack | null = null;
    let start = 0;
    for (const line of text.split('\n')) {
        const read: ITokenizeLineResult | undefined =
            line.length > MAX_LINE_LENGTH ? undefined : grammar?.tokenizeLine(line, state);
        for (const { startIndex, endIndex, scopes } of read?.tokens ?? []) {
            styles.fill(palette.styleOf(scopes), start + startIndex, start + endIndex);
            const kind = literalKindOf(scopes);
            if (kind) {
                literals.push({ kind, start: start + startIndex, end: start + Math.min(endIndex, line.length) });
            }
        }
        state = read?.ruleStack ?? state;
        start += line.length + 1;
    }
    return { styles, literals };
}

/** Code may be embedded in a string. */
function literalKindOf(scopes: readonly string[]): Literal['kind'] | undefined {
    const scope = scopes.findLast(
        each => each.startsWith('comment') || each.startsWith('string') || each.startsWith('meta.embedded')
    );
    return scope?.startsWith('comment') ? 'comment' : scope?.startsWith('string') ? 'string' : undefined;
}

function grammarOf(scope: string): unknown {
    return SERVED_SCOPES.includes(scope)
        ? JSON.parse(readFileSync(installedFile(`resources/${grammarPath(scope)}`), 'utf8'))
        : OWN_GRAMMARS.find(({ scopeName }) => scopeName === scope);
}
