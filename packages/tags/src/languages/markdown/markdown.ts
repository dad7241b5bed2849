import { ScannedLanguage } from '../language';

export const markdown: ScannedLanguage = {
    id: 'markdown',
    extensions: ['.md', '.markdown'],
    names: ['md', 'gfm'],
    parameterStyle: 'name: type',
    scan: () => []
};
