import { Definition, identityOf } from '@ecb/index/lib/model/definition';
import { RelationRow } from './relation-rows';

/**
 * Converts a row key from version 2 of `ecb.window.ID`, which has a line of JSON for each definition that leads to the row.
 * The line of a definition that has no listed row yet stays as it is.
 */
export function migrateRelationKey(listed: readonly RelationRow[], key: string): string {
    return key.replace(/^\[.*\]$/gm, line => {
        const definition = listed.flatMap(({ chain = [] }) => chain.slice(-1)).find(each => lineInVersion2(each) === line);
        return definition ? identityOf(definition) : line;
    });
}

function lineInVersion2({ path, scope, name, kind, line, language = '' }: Definition): string {
    return JSON.stringify([
        path,
        scope,
        name,
        kind === 'function' && /^(?:cpp|java|csharp|kotlin|scala)$/.test(language) && line
    ]);
}
