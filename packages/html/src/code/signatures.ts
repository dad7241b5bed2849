import { Definition, headOf } from '@ecb/index';
import { CodeText } from '@ecb/index/lib/resolve/text/code-text';
import { SourceUnit } from '@ecb/index/lib/resolve/text/source-unit';
import { aroundName, parameterStyleOf, Tag } from '@ecb/tags';
import { shortened } from '../markup';

/** Signatures are kept short, because each link carries that of its target. */
export const MAX_SIGNATURE_LENGTH = 200;

/** The signature that the editor's hover would show for a tag, in one line. */
export function signatureOfTag(unit: SourceUnit, code: CodeText, tag: Tag): string {
    const head = headOf(unit, code, tag).slice(0, 4 * MAX_SIGNATURE_LENGTH);
    return shortened(head.replaceAll('\\\n', ' ').replace(/\(\s+/g, '(').replace(/[;,]$/, ''), MAX_SIGNATURE_LENGTH);
}

/** The signature of something that is no tag, such as a local or a file. */
export function signatureOfName({ name, type, language = '', specifier, scope }: Definition): string {
    const imported = specifier === 'import' ? `${name}, from ${scope}` : name;
    return shortened(type ? aroundName(type, parameterStyleOf(language)).join(name) : imported, MAX_SIGNATURE_LENGTH);
}
