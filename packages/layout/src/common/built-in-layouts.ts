import { Layout } from './layout';

export const DEFAULT_LAYOUT: Layout = {
    name: 'left8',
    left: {
        split: 'column',
        size: 0.24,
        panes: [
            { window: 'ecb-directories', size: 0.24 },
            { window: 'ecb-sources', size: 0.24 },
            { window: 'ecb-methods', size: 0.36 },
            { window: 'ecb-history', size: 0.16 }
        ]
    }
};
