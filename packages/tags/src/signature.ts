import { languageById } from './languages';
import { ParameterStyle } from './languages/language';
import { Parameter, Tag } from './tag';

/** What follows a tag's name when it is shown: `(int argc, char **argv): int`. */
export function signatureOf(tag: Tag, languageId: string): string {
    const style = languageById(languageId)?.parameterStyle ?? 'name: type';
    const parameters = tag.parameters ? `(${tag.parameters.map(parameter => formatParameter(parameter, style)).join(', ')})` : '';
    const type = tag.type ?? tag.parents?.join(', ');
    return type ? `${parameters}: ${type}` : parameters;
}

function formatParameter({ name, type }: Parameter, style: ParameterStyle): string {
    if (!name || !type) {
        return name || (type ?? '');
    }
    switch (style) {
        case 'name: type':
            return `${name}: ${type}`;
        case 'name type':
            return `${name} ${type}`;
        case 'type name':
            return `${type} ${name}`;
        case 'declarator':
            return formatDeclarator(name, type);
    }
}

/** C puts the name inside the type: `char *argv[]`, `int (*compare)(int)`. */
function formatDeclarator(name: string, type: string): string {
    const place = /(?<=\([*&]+)\)|(\[[^\]]*\])*$/.exec(type)?.index ?? type.length;
    const before = type.slice(0, place).trimEnd();
    return `${before}${/[ (][*&]+$/.test(before) ? '' : ' '}${name}${type.slice(place)}`;
}
