import { EncodingService } from '@theia/core/lib/common/encoding-service';

/** Whether an encoding can hold a text. Saving would write `?` for a character that the code page lacks. */
export function canEncode(encodings: EncodingService, text: string, encoding: string): boolean {
    return (
        encoding.startsWith('utf') ||
        /^\p{ASCII}*$/u.test(text) ||
        encodings.decode(encodings.encode(text, { encoding, hasBOM: false }), encoding) === text
    );
}
