/** The id of the map's tab. It stands apart from the tab's class, so that start-up need not load that. */
export const TREEMAP = 'ecb-treemap';
