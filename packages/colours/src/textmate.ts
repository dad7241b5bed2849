import { installedFile } from '@ecb/tags/lib/installed-file';
import { readFileSync } from 'node:fs';
import * as oniguruma from 'vscode-oniguruma';
import { INITIAL, IRawGrammar, Registry } from 'vscode-textmate';
import { ColouredLanguage, grammarPath, OWN_GRAMMARS, SERVED_SCOPES } from './coloured-languages';
import { Palette } from './palette';

/** A longer line stays plain. A limit of time would give other colours on another machine. */
const MAX_LINE_LENGTH = 2000;

let shared: Registry | undefined;

/** A registry of the editor's grammars. */
export function createRegistry(): Registry {
    return new Registry({
        onigLib: oniguruma.loadWASM(readFileSync(installedFile('resources/onig.wasm'))).then(() => oniguruma),
        loadGrammar: async scope => grammarOf(scope) as IRawGrammar | undefined
    });
}

/** The style of each character of a text, whose line ends are LF. */
export async function textMateStyles(text: string, language: ColouredLanguage, palette: Palette): Promise<Uint32Array> {
    const grammar = await (shared ??= createRegistry()).loadGrammar(language.scope);
    const styles = new Uint32Array(text.length);
    let state = INITIAL;
    let start = 0;
    for (const line of text.split('\n')) {
        const read = line.length > MAX_LINE_LENGTH ? undefined : grammar?.tokenizeLine(line, state);
        for (const { startIndex, endIndex, scopes } of read?.tokens ?? []) {
            styles.fill(palette.styleOf(scopes), start + startIndex, start + endIndex);
        }
        state = read?.ruleStack ?? state;
        start += line.length + 1;
    }
    return styles;
}

function grammarOf(scope: string): unknown {
    return SERVED_SCOPES.includes(scope)
        ? JSON.parse(readFileSync(installedFile(`resources/${grammarPath(scope)}`), 'utf8'))
        : OWN_GRAMMARS.find(({ scopeName }) => scopeName === scope);
}
