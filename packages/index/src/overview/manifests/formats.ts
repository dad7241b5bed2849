// Each function parses the text of a manifest, or throws an error that says in one line what is wrong and where.
import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { parse as parseJson, ParseError } from 'jsonc-parser';
import { parse as parseToml, TomlError } from 'smol-toml';
import type * as Yaml from 'yaml';

function invalid(format: string, line: number | undefined): Error {
    return new Error(`it is not valid ${format}${line ? ` at line ${line}` : ''}`);
}

export function fromJson(text: string): unknown {
    const errors: ParseError[] = [];
    const data: unknown = parseJson(text, errors, { allowTrailingComma: true });
    if (errors.length > 0) {
        throw invalid('JSON', text.slice(0, errors[0].offset).split('\n').length);
    }
    if (typeof data !== 'object' || data === null || Array.isArray(data)) {
        throw new Error('it holds no JSON object');
    }
    return data;
}

export function fromToml(text: string): unknown {
    try {
        return parseToml(text);
    } catch (error) {
        throw invalid('TOML', error instanceof TomlError ? error.line : undefined);
    }
}

export function fromYaml(text: string): unknown {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- Loaded on first use, since few trees need it.
    const { parse, YAMLError } = require('yaml') as typeof Yaml;
    try {
        return parse(text, { logLevel: 'error' });
    } catch (error) {
        throw invalid('YAML', error instanceof YAMLError ? error.linePos?.[0].line : undefined);
    }
}

export function fromXml(text: string): XmlElement {
    try {
        return parseXml(text, { ignoreUndefinedEntities: true }).root!;
    } catch (error) {
        throw invalid('XML', error instanceof XmlError ? error.line : undefined);
    }
}

/** The elements that a path of names leads to. */
export function elementsAt(element: XmlElement, ...names: string[]): XmlElement[] {
    const step = (parents: XmlElement[], name: string): XmlElement[] =>
        parents.flatMap(({ children }) =>
            children.filter(child => child instanceof XmlElement).filter(each => each.name === name)
        );
    return names.reduce(step, [element]);
}

export function textAt(element: XmlElement, ...names: string[]): string | undefined {
    return elementsAt(element, ...names)[0]?.text.trim();
}
