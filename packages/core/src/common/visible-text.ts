const CONTROL_PICTURES = 0x2400;

/** Replaces each character that would be invisible, break the line or reverse the text with a symbol. The length stays the same. */
export function visibleText(text: string): string {
    return text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, character =>
        character < ' ' ? String.fromCharCode(CONTROL_PICTURES + character.charCodeAt(0)) : '\ufffd'
    );
}
