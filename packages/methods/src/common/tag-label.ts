import type { CodeRole, Span } from '@ecb/core/lib/common/tree/row';
import type { ParameterStyle } from '@ecb/tags/lib/languages/language';
import { aroundName } from '@ecb/tags/lib/model/signature';
import { Parameter, Protection, Tag } from '@ecb/tags/lib/model/tag';
import { GROUP } from './entries';
import { LabelStyle } from './row-options';

type Facts = Omit<Tag, 'range' | 'selectionRange'>;

/** What stands around a tag's name. */
export interface Label {
    before: Span[];
    after: Span[];
}

const UML_SIGNS: Record<Protection, string> = { public: '+', protected: '#', package: '~', private: '-' };

export function nameRole({ kind, specifier }: Facts): CodeRole | undefined {
    if (kind === 'variable') {
        return specifier === 'constant' || specifier === 'enumerator' ? 'constant' : 'variable';
    }
    const roles = { include: 'string', module: 'type', type: 'type', function: 'function', macro: 'macro' } as const;
    return kind === 'section' || kind === 'region' ? undefined : roles[kind];
}

export function tagLabel(tag: Facts, style: LabelStyle, written: ParameterStyle): Label {
    const result = tag.type ?? tag.parents?.join(', ');
    const resultAfter = (separator: string): Span[] => (result ? [{ text: separator }, ...typeSpans(result)] : []);
    const asWritten = (): Span[] => parameterSpans(tag, parameter => declared(parameter, written));
    const uml = (parameters: Span[]): Label => ({
        before: tag.protection ? [{ text: UML_SIGNS[tag.protection], role: 'keyword' }] : [],
        after: [...parameters, ...resultAfter(' : ')]
    });
    switch (style) {
        case 'name':
            return { before: [], after: [] };
        case 'abbreviated':
            return { before: [], after: tag.parameters ? [{ text: '()' }] : [] };
        case 'signature':
            return { before: [], after: [...asWritten(), ...resultAfter(': ')] };
        case 'prototype':
            return prototypeLabel(tag, asWritten(), written);
        case 'umlAbbreviated':
            return uml([]);
        case 'umlConcise':
            return uml(parameterSpans(tag, ({ name, type }) => (type ? typeSpans(type) : [{ text: name }])));
        case 'umlPrototype':
            return uml(
                parameterSpans(tag, ({ name, type }) => [{ text: name && type ? `${name} : ` : name }, ...typeSpans(type)])
            );
    }
}

function prototypeLabel({ kind, specifier, type, parents }: Facts, parameters: Span[], written: ParameterStyle): Label {
    const hasKeyword = (kind === 'type' || kind === 'module') && specifier && specifier !== GROUP;
    const [before, after] = type ? aroundName(type, written) : ['', parents ? `: ${parents.join(', ')}` : ''];
    return {
        before: [...(hasKeyword ? [{ text: `${specifier} `, role: 'keyword' as const }] : []), ...typeSpans(before)],
        after: [...parameters, ...typeSpans(after)]
    };
}

function parameterSpans({ parameters }: Facts, spansOf: (parameter: Parameter) => Span[]): Span[] {
    const listed = parameters?.flatMap((parameter, index) => [...(index > 0 ? [{ text: ', ' }] : []), ...spansOf(parameter)]);
    return listed ? [{ text: '(' }, ...listed, { text: ')' }] : [];
}

function declared({ name, type = '' }: Parameter, written: ParameterStyle): Span[] {
    const [before, after] = name && type ? aroundName(type, written) : [type, ''];
    return [...typeSpans(before), { text: name }, ...typeSpans(after)];
}

/** The spans of a type. A leading colon is drawn as punctuation, and not as a part of the type. */
function typeSpans(text = ''): Span[] {
    if (text.startsWith(': ')) {
        return [{ text: ': ' }, ...typeSpans(text.slice(2))];
    }
    return text ? [{ text, role: 'type' }] : [];
}
