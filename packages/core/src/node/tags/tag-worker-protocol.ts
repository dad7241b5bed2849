import type { TextEdit } from '@ecb/tags';
import { EditorText, SavedText } from '../../common/tag-protocol';

/** The worker answers each with one message, in order. */
export type TagRequest =
    | { type: 'warmUp' }
    | { type: 'open'; id: string; source: EditorText }
    | { type: 'openSaved'; id: string; saved: SavedText }
    | { type: 'edit'; id: string; edits: TextEdit[] }
    | { type: 'close'; id: string }
    | { type: 'ctags'; source: EditorText; output: string }
    | { type: 'regexps'; source: EditorText; patterns: unknown };
