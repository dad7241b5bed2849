import { SourceText, Span } from '../../model/source-text';
import { Tag, TagKind } from '../../model/tag';
import { cleanDoc } from '../../reading/doc-comments';
import { excerpt } from '../../scanning/matching';

/** The kind of each `@def…` command, and the words that come before the name. */
const DEFINITIONS = new Map<string, [TagKind, ...string[]]>([
    ['deffn', ['function', 'category']],
    ['defun', ['function']],
    ['defmac', ['macro']],
    ['defspec', ['macro']],
    ['deftypefn', ['function', 'category', 'type']],
    ['deftypefun', ['function', 'type']],
    ['defop', ['function', 'category', 'class']],
    ['defmethod', ['function', 'class']],
    ['deftypeop', ['function', 'category', 'class', 'type']],
    ['deftypemethod', ['function', 'class', 'type']],
    ['defvr', ['variable', 'category']],
    ['defvar', ['variable']],
    ['defopt', ['variable']],
    ['deftypevr', ['variable', 'category', 'type']],
    ['deftypevar', ['variable', 'type']],
    ['defcv', ['variable', 'category', 'class']],
    ['defivar', ['variable', 'class']],
    ['deftypecv', ['variable', 'category', 'class', 'type']],
    ['deftypeivar', ['variable', 'class', 'type']],
    ['deftp', ['type', 'category']]
]);
const MAX_WORDS = 100;

export function isDefinitionCommand(command: string): boolean {
    return DEFINITIONS.has(command.replace(/x$/, ''));
}

/** The header holds the command's arguments, and the body follows it up to the end of the definition. */
export function definitionTag(source: SourceText, command: string, definition: Span, header: Span): Tag | undefined {
    const [kind, ...roles] = DEFINITIONS.get(command.replace(/x$/, '')) as [TagKind, ...string[]];
    const words = wordsOf(source.text, header);
    const name = words.at(roles.length);
    if (!name || name.start === name.end) {
        return undefined;
    }
    const plain = (span: Span): string => withoutMarkup(excerpt(source, span));
    const role = (wanted: string): string | undefined =>
        roles.includes(wanted) ? plain(words[roles.indexOf(wanted)]) : undefined;
    const rest = words.slice(roles.length + 1).map(plain);
    const parameters = rest[0]?.startsWith('(')
        ? rest
              .join(' ')
              .replace(/^\(|\);?$/g, '')
              .split(',')
        : rest;
    const body = source.text.slice(header.end, definition.end).split('\n', MAX_WORDS).slice(1);
    const prose = body.filter(line => !/^@(?:[a-z]+(?:\s|$))/.test(line));
    return source.tag(kind, definition, name, {
        specifier: role('category')?.toLowerCase(),
        owner: role('class'),
        type: role('type'),
        parameters:
            kind === 'function' || kind === 'macro'
                ? parameters.map(text => ({ name: text.trim() })).filter(({ name }) => name)
                : undefined,
        doc: withoutMarkup(cleanDoc(prose).split('\n\n', 1)[0])
    });
}

function withoutMarkup(text: string): string {
    return text.replace(
        /@dots\{\}|@([@{}])|@[a-zA-Z]+\{|[{}]/g,
        (markup, escaped?: string) => escaped ?? (markup === '@dots{}' ? '...' : '')
    );
}

/** Braces make one word of several, and are no part of it. */
function wordsOf(text: string, { start, end }: Span): Span[] {
    const words: Span[] = [];
    const isSpace = (at: number): boolean => /\s/.test(text[at]) || text.startsWith('@\n', at);
    for (let at = start; at < end && words.length < MAX_WORDS; at++) {
        const first = at;
        for (let depth = 0; at < end && (depth > 0 || !isSpace(at)); at++) {
            depth += text[at] === '{' ? 1 : text[at] === '}' ? -1 : 0;
            at += text[at] === '@' && at + 1 < end ? 1 : 0;
        }
        if (at > first) {
            const braces = Number(text[first] === '{' && text[at - 1] === '}');
            words.push({ start: first + braces, end: at - braces });
        }
    }
    return words;
}
