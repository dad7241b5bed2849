import { remembered } from '../../model/maps';
import { SourceText, Span } from '../../model/source-text';
import { Tag } from '../../model/tag';
import { endOfLine } from '../../reading/characters';
import { ForwardSearch, matchAt, trimmed } from '../../scanning/matching';
import { Sections } from '../../scanning/sections';
import { definitionTag, isDefinitionCommand } from './texinfo-definitions';

/** The commands of headings, by level. The top node holds only a menu, so it stands beside the chapters. */
const HEADINGS = [
    'part',
    'top chapter unnumbered appendix centerchap majorheading chapheading',
    'section unnumberedsec appendixsec appendixsection heading',
    'subsection unnumberedsubsec appendixsubsec subheading',
    'subsubsection unnumberedsubsubsec appendixsubsubsec subsubheading'
];
const LEVELS = new Map(HEADINGS.flatMap((names, level) => names.split(' ').map(name => [name, level] as const)));
const COMMAND = /^[ \t]*@([a-z]+)(?=\s|$)/gm;
const OPAQUE_BLOCK = /^(?:ignore|verbatim|tex|latex|html|xml|docbook|macro|rmacro|linemacro)$/;
const NAMED = /^([^\s{=]+)(?:[ \t]*\{([^}]*)\})?/;

interface Command {
    name: string;
    start: number;
    argument: Span;
}

export function scanTexinfo(source: SourceText): Tag[] {
    const { text } = source;
    const sections = new Sections(source);
    /** A heading's section starts at the `@node` above it. */
    let node: Command | undefined;
    let definition: Command | undefined;
    const endDefinition = (end: number): void => {
        const tag = definition && definitionTag(source, definition.name, { start: definition.start, end }, definition.argument);
        if (tag) {
            sections.add(tag);
        }
        definition = undefined;
    };
    for (const [command, end] of commandsIn(text)) {
        const { name, start, argument } = command;
        const level = LEVELS.get(name);
        if (name === 'end' && isDefinitionCommand(text.slice(argument.start, argument.end))) {
            endDefinition(end);
        } else if (level !== undefined || name === 'node' || isDefinitionCommand(name)) {
            endDefinition(Math.max(start - 1, definition?.argument.end ?? 0));
            if (level !== undefined) {
                sections.addHeading(level, node?.start ?? start, argument, name);
            }
            node = name === 'node' ? command : undefined;
            definition = isDefinitionCommand(name) ? command : undefined;
        } else if (!definition) {
            const tag = otherTag(source, command, end);
            if (tag) {
                sections.add(tag);
                node = undefined;
            }
        }
    }
    endDefinition(definition?.argument.end ?? 0);
    return sections.finish();
}

/** The commands that start a line, each with its end, which for a block that is not read is that of its `@end` line. */
function* commandsIn(text: string): Generator<[Command, number]> {
    const closers = new Map<string, ForwardSearch>();
    let end: number;
    for (let match = matchAt(COMMAND, text, 0); match; match = matchAt(COMMAND, text, end)) {
        const { index: start, 0: prefix, 1: name } = match;
        end = endOfLine(text, start);
        while (text[end - 1] === '@' && end < text.length && isDefinitionCommand(name)) {
            end = endOfLine(text, end + 1);
        }
        const rest = text.slice(start + prefix.length, end);
        const argumentEnd = start + prefix.length + rest.search(/(?<!@)@c(?:omment)?(?:\s|$)|$/);
        const argument = trimmed(text, { start: start + prefix.length, end: argumentEnd });
        if (OPAQUE_BLOCK.test(name)) {
            const search = (): ForwardSearch => new ForwardSearch(text, new RegExp(`^[ \\t]*@end[ \\t]+${name}\\b`, 'gm'));
            const closer = remembered(closers, name, search).from(end);
            end = closer < text.length ? endOfLine(text, closer) : end;
        }
        yield [{ name, start, argument }, end];
    }
}

function otherTag(source: SourceText, { name, start, argument }: Command, end: number): Tag | undefined {
    const [, word, parameters] = NAMED.exec(source.text.slice(argument.start, argument.end)) ?? [];
    if (!word) {
        return undefined;
    }
    const first = { start: argument.start, end: argument.start + word.length };
    switch (name) {
        case 'include':
        case 'verbatiminclude':
            return source.tag('include', { start, end }, argument);
        case 'set':
            return source.tag('variable', { start, end }, first);
        case 'alias':
            return source.tag('macro', { start, end }, first, { specifier: 'alias' });
        case 'macro':
        case 'rmacro':
        case 'linemacro':
            return source.tag('macro', { start, end }, first, {
                parameters: parameters?.match(/[^\s,]+/g)?.map(text => ({ name: text }))
            });
        default:
            return undefined;
    }
}
