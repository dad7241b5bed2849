import { languageById } from '../languages';
import { ParameterStyle } from '../languages/language';
import { Parameter, Tag } from './tag';

/** What follows a tag's name when it is shown: `(int argc, char **argv): int`. */
export function signatureOf(tag: Pick<Tag, 'parameters' | 'type' | 'parents'>, languageId: string): string {
    const style = parameterStyleOf(languageId);
    const parameters = tag.parameters ? `(${tag.parameters.map(parameter => formatParameter(parameter, style)).join(', ')})` : '';
    const type = tag.type ?? tag.parents?.join(', ');
    return type ? `${parameters}: ${type}` : parameters;
}

export function parameterStyleOf(languageId: string): ParameterStyle {
    return languageById(languageId)?.parameterStyle ?? 'name: type';
}

/** The text before and after a name that is declared with this type. */
export function aroundName(type: string, style: ParameterStyle): [before: string, after: string] {
    switch (style) {
        case 'name: type':
            return ['', `: ${type}`];
        case 'name type':
            return ['', ` ${type}`];
        case 'type name':
            return [`${type} `, ''];
        case 'declarator':
            return aroundDeclarator(type);
    }
}

function formatParameter({ name, type }: Parameter, style: ParameterStyle): string {
    return name && type ? aroundName(type, style).join(name) : name || (type ?? '');
}

/** C puts the name inside the type: `char *argv[]`, `int (*compare)(int)`. */
function aroundDeclarator(type: string): [string, string] {
    const place = /(?<=\([*&]+)\)|(\[[^\]]*\])*$/.exec(type)?.index ?? type.length;
    const before = type.slice(0, place).trimEnd();
    return [/[ (][*&]+$/.test(before) ? before : `${before} `, type.slice(place)];
}
