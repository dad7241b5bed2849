export { uriOf as at } from '../../packages/core/src/common/location';

/** Reads settings from `chosen`, and takes the others from the defaults in the schemas. */
export function settingsOf(schemas, chosen = {}) {
    const properties = Object.assign({}, ...schemas.map(schema => schema.properties));
    return { get: name => chosen[name] ?? properties[name].default };
}

/** What the rows of a directory share. `closed`, `unsaved` and `marked` list the names of the files in those states. */
export function originOf(
    directory,
    keyPrefix = '',
    { closed = [], unsaved = [], marked = [], showsExtensions = true, findings = {}, ...more } = {}
) {
    const among = names => uri => names.includes(uri.path.base);
    const openFiles = { isOpen: uri => !among(closed)(uri), isUnsaved: among(unsaved) };
    const looks = { marks: { has: among(marked) }, openFiles, showsExtensions };
    return { directory, keyPrefix, findings: new Map(Object.entries(findings)), looks, ...more };
}

/** The names of rows, each followed by its note in parentheses and by its children in braces. */
export function drawRows(rows) {
    const draw = ({ name, note, children }) =>
        name + (note ? `(${note})` : '') + (children?.length ? `{${drawRows(children)}}` : '');
    return rows.map(draw).join(' ');
}
