import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const NAMES = namesOfLanguages(fileURLToPath(new URL('../../packages/tags/src/languages', import.meta.url)));

/** The ids and the file extensions that the languages in a folder declare. They are read as text, since linting needs no build. */
function namesOfLanguages(folder) {
    const files = readdirSync(folder, { recursive: true }).filter(
        file => /(?<!\.spec)\.ts$/.test(file) && !/fixtures/.test(file)
    );
    const text = files.map(file => readFileSync(path.join(folder, file), 'utf8')).join('\n');
    const lists = text.match(/^\s+(?:id: '.*'|extensions: \[[^\]]*\])/gm) ?? [];
    return new Set(lists.flatMap(list => list.split("'").filter((_, index) => index % 2 === 1)));
}

/** The words of a regexp outside its character classes. An escaped dot counts as the start of a word, as in `\.py`. */
function wordsOfPattern(pattern) {
    const plain = pattern.replace(/\\[^.]|\[(?:\\.|[^\]])*\]/g, ' ');
    return (plain.match(/(?:\\\.)?\w[\w-]*/g) ?? []).map(word => word.replace('\\', ''));
}

/** Whether a node reads the family or the id of a language, as `family`, `definition.language` and `unit.language?.id` do. */
function readsLanguage(node) {
    const { object, property, name = property?.name } = node.type === 'ChainExpression' ? node.expression : node;
    return name === 'family' || name === 'language' || name === 'languageId' || (name === 'id' && readsLanguage(object ?? {}));
}

/**
 * Keeps languages out of the general rules of the resolver. It refuses the id or a file extension of any language in a string,
 * a regexp or a key, a comparison of a language with any string, and an import of a single family.
 */
export const noLanguageNames = {
    meta: {
        type: 'problem',
        messages: {
            named: '"{{name}}" names a language. Ask the Conventions of the file, and set them in resolve/families.',
            imported: 'The general rules may not import a single family. Use conventionsOf from resolve/families.'
        }
    },
    create(context) {
        const report = (node, name) => context.report({ node, messageId: 'named', data: { name } });
        const check = (node, words) => words.filter(word => NAMES.has(word)).forEach(word => report(node, word));
        return {
            Literal(node) {
                const { parent, value, regex } = node;
                const compared = parent.type === 'SwitchCase' ? [parent.parent.discriminant] : [parent.left, parent.right];
                const isCompared =
                    parent.type === 'SwitchCase' || (/^[!=]==$/.test(parent.operator) && typeof value === 'string');
                if (parent.source === node && /\/families\/(?!index$)/.test(value)) {
                    context.report({ node, messageId: 'imported' });
                } else if (isCompared && compared.some(readsLanguage)) {
                    report(node, value);
                } else {
                    check(node, regex ? wordsOfPattern(regex.pattern) : [value]);
                }
            },
            TemplateElement: node => check(node, [node.value.cooked]),
            'ObjectExpression > Property[computed=false] > Identifier.key': node => check(node, [node.name])
        };
    }
};
