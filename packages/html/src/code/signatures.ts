import { Definition, headOf } from '@ecb/index';
import { CodeText } from '@ecb/index/lib/resolve/text/code-text';
import { SourceUnit } from '@ecb/index/lib/resolve/text/source-unit';
import { aroundName, parameterStyleOf, Tag } from '@ecb/tags';
import { shortened } from '../markup';

/** Each link carries its target's. */
export const MAX_SIGNATURE_LENGTH = 200;

/** What the editor's hover shows, in one line. */
export function signatureOfTag(unit: SourceUnit, code: CodeText, tag: Tag): string {
    const head = headOf(unit, code, tag).slice(0, 4 * MAX_SIGNATURE_LENGTH);
    return shortened(head.replaceAll('\\\n', ' ').replace(/\(\s+/g, '(').replace(/[;,]$/, ''), MAX_SIGNATURE_LENGTH);
}

/** Of what is no tag, such as a local or a file. */
export function signatureOfName({ name, type, language = '', specifier, scope }: Definition): string {
    const imported = specifier === 'import' ? `${name}, from ${scope}` : name;
    return shortened(type ? aroundName(type, parameterStyleOf(language)).join(name) : imported, MAX_SIGNATURE_LENGTH);
}
