import { URI } from '@theia/core';
import { codicon } from '@theia/core/lib/browser';
import * as React from '@theia/core/shared/react';
import { Severity } from '../../common/output/compile-messages';
import { Compilation } from './compilation';

/** The line above the output, which shows the command, its directory and its outcome. */
export function CompilationSummary({ compilation }: { compilation: Compilation | undefined }): React.ReactNode {
    if (!compilation) {
        return <span role="status">Nothing has been compiled yet.</span>;
    }
    const { request, end } = compilation;
    const directory = new URI(request.directoryUri).path;
    const icon = !end ? `${codicon('loading')} codicon-modifier-spin` : end.status === 0 ? codicon('pass') : codicon('error');
    return (
        <>
            <span className={icon} aria-hidden />
            <code title={request.command}>{request.command}</code>
            <span className="ecb-compilation-directory" title={directory.fsPath()}>
                in {directory.base || directory.fsPath()}
            </span>
            <span role="status">
                {[outcome(compilation), count(compilation, 'error'), count(compilation, 'warning')].filter(Boolean).join(', ')}
            </span>
        </>
    );
}

function outcome({ end }: Compilation): string {
    if (!end) {
        return 'running';
    }
    const how = end.reason ?? (end.status === 0 ? 'finished' : `failed with status ${end.status}`);
    return end.seconds === undefined ? how : `${how} after ${end.seconds.toFixed(1)} s`;
}

/** Counts the messages of one severity. If the command has succeeded, as `grep -n` does, its "errors" are called places. */
function count({ messages, end }: Compilation, severity: Severity): string {
    const number = messages.filter(message => message.severity === severity).length;
    const word = severity === 'error' && end?.status === 0 ? 'place' : severity;
    return number === 0 ? '' : `${number.toLocaleString('en')} ${word}${number === 1 ? '' : 's'}`;
}
