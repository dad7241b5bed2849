import { ScannedLanguage } from '../language';
import { htmlComments } from './html-comments';
import { scanMarkdown } from './markdown-scanner';

export const markdown: ScannedLanguage = {
    id: 'markdown',
    extensions: ['.md', '.markdown'],
    names: ['md', 'gfm'],
    parameterStyle: 'name: type',
    literals: htmlComments,
    // Markdown declares no comments, because a `#region` in a code block, or a heading that starts with that word, would be read
    // as a marker.
    scan: scanMarkdown
};
