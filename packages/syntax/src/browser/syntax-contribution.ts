import { Endpoint } from '@theia/core/lib/browser';
import { injectable } from '@theia/core/shared/inversify';
import * as monaco from '@theia/monaco-editor-core';
import { GrammarDefinition, LanguageGrammarDefinitionContribution, TextmateRegistry } from '@theia/monaco/lib/browser/textmate';
import { COLOURED_LANGUAGES, ColouredLanguage, grammarPath, INCLUDED_SCOPES } from '../common/coloured-languages';
import { Punctuation } from '../common/punctuation';

const EXTENSION_PATTERN = /^\*\.[^*]+$/;

/** Registers languages directly, so colours need not wait for the plugin host. A plugin's grammar comes later, and wins. */
@injectable()
export class SyntaxContribution implements LanguageGrammarDefinitionContribution {
    registerTextmateLanguage(registry: TextmateRegistry): void {
        for (const scope of new Set([...COLOURED_LANGUAGES.map(language => language.scope), ...INCLUDED_SCOPES])) {
            registry.registerTextmateGrammarScope(scope, { getGrammarDefinition: () => fetchGrammar(scope) });
        }
        for (const language of COLOURED_LANGUAGES) {
            monaco.languages.register(toExtensionPoint(language));
            monaco.languages.setLanguageConfiguration(language.id, toConfiguration(language.punctuation));
            registry.mapLanguageIdToTextmateGrammar(language.id, language.scope);
            // Without this, brackets are coloured and matched in no token at all.
            registry.registerGrammarConfiguration(language.id, { balancedBracketSelectors: ['*'] });
        }
    }
}

async function fetchGrammar(scope: string): Promise<GrammarDefinition> {
    const location = new Endpoint({ path: grammarPath(scope) }).getRestUrl().toString();
    const response = await fetch(location);
    if (!response.ok) {
        throw new Error(`The grammar ${scope} could not be loaded: ${response.status} ${response.statusText}`);
    }
    return { format: 'json', content: (await response.json()) as object, location };
}

function toExtensionPoint({ id, name, files, firstLine }: ColouredLanguage): monaco.languages.ILanguageExtensionPoint {
    return {
        id,
        aliases: [name],
        extensions: files.filter(file => EXTENSION_PATTERN.test(file)).map(file => file.slice(1)),
        filenames: files.filter(file => !file.includes('*')),
        filenamePatterns: files.filter(file => file.includes('*') && !EXTENSION_PATTERN.test(file)),
        firstLine
    };
}

function toConfiguration({ lineComment, blockComment, brackets, quotes }: Punctuation): monaco.languages.LanguageConfiguration {
    const pairs = [
        ...brackets.map(([open, close]) => ({ open, close })),
        ...quotes.map(quote => ({ open: quote, close: quote, notIn: ['string', 'comment'] }))
    ];
    return { comments: { lineComment, blockComment }, brackets, autoClosingPairs: pairs, surroundingPairs: pairs };
}
