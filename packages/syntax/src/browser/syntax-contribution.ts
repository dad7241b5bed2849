import {
    COLOURED_LANGUAGES,
    ColouredLanguage,
    grammarPath,
    OWN_GRAMMARS,
    SERVED_SCOPES
} from '@ecb/colours/lib/coloured-languages';
import { comments, Punctuation } from '@ecb/colours/lib/punctuation';
import { CONTRIBUTED_LANGUAGES } from '@ecb/tags/lib/languages/contributed';
import { injectable } from '@theia/core/shared/inversify';
import * as monaco from '@theia/monaco-editor-core';
import { GrammarDefinition, LanguageGrammarDefinitionContribution, TextmateRegistry } from '@theia/monaco/lib/browser/textmate';
import { EMBEDDED_LANGUAGES, JSX_TAGS } from '../common/embedded-languages';

const EXTENSION_PATTERN = /^\*\.[^*]+$/;

/** Registers languages directly, so colours need not wait for the plugin host. A plugin's grammar comes later, and wins. */
@injectable()
export class SyntaxContribution implements LanguageGrammarDefinitionContribution {
    registerTextmateLanguage(registry: TextmateRegistry): void {
        for (const scope of SERVED_SCOPES) {
            registry.registerTextmateGrammarScope(scope, { getGrammarDefinition: () => fetchGrammar(scope) });
        }
        for (const content of OWN_GRAMMARS) {
            registry.registerTextmateGrammarScope(content.scopeName, {
                getGrammarDefinition: async () => ({ format: 'json', content })
            });
        }
        monaco.languages.register({ id: JSX_TAGS, aliases: ['JSX Tags'] });
        monaco.languages.setLanguageConfiguration(JSX_TAGS, toConfiguration(comments(undefined, ['{/*', '*/}'])));
        for (const language of COLOURED_LANGUAGES) {
            monaco.languages.register(toExtensionPoint(language));
            monaco.languages.setLanguageConfiguration(language.id, toConfiguration(language.punctuation));
        }
        for (const { id, extensions, fileNames } of CONTRIBUTED_LANGUAGES) {
            monaco.languages.register({ id, extensions, filenames: fileNames });
        }
        // A language has its number only once it is registered.
        for (const { id, scope } of COLOURED_LANGUAGES) {
            const embedded = Object.entries(EMBEDDED_LANGUAGES[id] ?? {});
            registry.mapLanguageIdToTextmateGrammar(id, scope);
            registry.registerGrammarConfiguration(id, {
                embeddedLanguages: Object.fromEntries(
                    embedded.map(([inner, innerId]) => [inner, monaco.languages.getEncodedLanguageId(innerId)])
                ),
                // Without this, brackets are coloured and matched in no token at all.
                balancedBracketSelectors: ['*']
            });
        }
    }
}

async function fetchGrammar(scope: string): Promise<GrammarDefinition> {
    // The grammars lie beside the page, whose address is a file's on the desktop.
    const location = new URL(grammarPath(scope), document.baseURI).href;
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
