import { decodeFile } from '@ecb/index/lib/parsing/source-file';
import { readFile, stat } from 'node:fs/promises';
import { sep } from 'node:path';
import { MAX_SETTINGS_BYTES, TabbedText, TreeTabWidths } from './tree-tab-widths';
import { TabWidth } from './width-rule';

/** The widths of tabs for the files of this machine. */
export class DiskTabWidths extends TreeTabWidths {
    constructor() {
        super(path => readSettings(path).catch(() => undefined));
    }

    override of(file: string, text: TabbedText): Promise<TabWidth | undefined> {
        return super.of(file.replaceAll(sep, '/'), text);
    }
}

async function readSettings(path: string): Promise<string | undefined> {
    // Reading a pipe or a device would never end.
    const status = await stat(path);
    return status.isFile() && status.size <= MAX_SETTINGS_BYTES ? decodeFile(await readFile(path), undefined) : undefined;
}
