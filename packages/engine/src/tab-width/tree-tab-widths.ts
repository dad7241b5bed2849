import { declaredTabWidth } from '@ecb/tags/lib/detection/mode-line';
import { readClangFormat } from './clang-format';
import { readDirLocals } from './dir-locals';
import { readEditorConfig } from './editor-config';
import { hasTabsForEightSpaces } from './mixed-indentation';
import { TabWidth, validWidth } from './width-rule';

export const TAB_WIDTH_FILES = ['.editorconfig', '.dir-locals.el', '.clang-format', '_clang-format'];
/** A larger file of settings is passed over. */
export const MAX_SETTINGS_BYTES = 256 * 1024;

/** Gives the text of a file of settings, or nothing if it is missing, too large or cannot be read. */
export type SettingsReader = (path: string) => Promise<string | undefined>;

export interface TabbedText {
    /** The text, or at least its first `INDENTATION_REACH` and its last `MODE_LINE_REACH` characters. */
    text: string;
    languageId: string;
}

interface FolderRules {
    editorConfig?: ReturnType<typeof readEditorConfig>;
    dirLocals?: ReturnType<typeof readDirLocals>;
    clangFormat?: ReturnType<typeof readClangFormat>;
    clangFile: string;
}

/** One of the folders above a file, with the file's path from there. */
type Folder = FolderRules & { folder: string; path: string };
/** A width from the folder that is `distance` steps above the file's. */
type Found = TabWidth & { distance: number };

/** Finds the width that a tree means for the tabs of its files. It reads each folder's settings once, and needs nothing of Node. */
export class TreeTabWidths {
    private readonly rules = new Map<string, Promise<FolderRules>>();

    constructor(private readonly read: SettingsReader) {}

    /** `file` is an absolute path with forward slashes. The result is missing if nothing says how wide a tab is. */
    async of(file: string, { text, languageId }: TabbedText): Promise<TabWidth | undefined> {
        const declared = validWidth(declaredTabWidth(text));
        if (declared) {
            return { width: declared, origin: 'mode line' };
        }
        const folders = await this.foldersAbove(file);
        const clang = byClangFormat(folders, languageId);
        // The sort is stable, so within one folder the order is that of this list.
        const [nearest] = [byEditorConfig(folders), byDirLocals(folders, languageId), clang.stated]
            .filter(found => found !== undefined)
            .sort((left, right) => left.distance - right.distance);
        const found = nearest ?? clang.ofBase;
        if (found) {
            return { width: found.width, origin: found.origin };
        }
        return hasTabsForEightSpaces(text) ? { width: 8, origin: 'indentation' } : undefined;
    }

    /** The nearest folder comes first. */
    private foldersAbove(file: string): Promise<Folder[]> {
        // A path on a share of Windows starts with `//host/share`, above which there are no folders.
        const top = /^\/\/[^/]+\/[^/]+/.exec(file)?.[0].length ?? 0;
        const ends = [...file.matchAll(/\//g)].map(({ index }) => index).filter(index => index >= top);
        return Promise.all(
            ends.reverse().map(async end => {
                const folder = file.slice(0, end + 1);
                const rules = this.rules.get(folder) ?? this.readFolder(folder);
                this.rules.set(folder, rules);
                return { ...(await rules), folder, path: file.slice(end + 1) };
            })
        );
    }

    private async readFolder(folder: string): Promise<FolderRules> {
        const [editorConfig, dirLocals, dotted, underscored] = await Promise.all(
            TAB_WIDTH_FILES.map(name => this.read(folder + name))
        );
        const clangFormat = dotted ?? underscored;
        return {
            editorConfig: editorConfig === undefined ? undefined : readEditorConfig(editorConfig),
            dirLocals: dirLocals === undefined ? undefined : readDirLocals(dirLocals),
            clangFormat: clangFormat === undefined ? undefined : readClangFormat(clangFormat),
            clangFile: dotted === undefined ? '_clang-format' : '.clang-format'
        };
    }
}

function foundIn(folders: Folder[], distance: number, name: string, width: number | undefined): Found | undefined {
    return width === undefined ? undefined : { width, distance, origin: folders[distance].folder + name };
}

/** Each property comes from the nearest file that sets it, and `indent_size` stands in for a missing `tab_width`. */
function byEditorConfig(folders: Folder[]): Found | undefined {
    const root = folders.findIndex(({ editorConfig }) => editorConfig?.isRoot);
    const all = folders
        .slice(0, root < 0 ? undefined : root + 1)
        .map(({ editorConfig, path }) => editorConfig?.propertiesOf(path));
    const find = (key: 'tab_width' | 'indent_size'): Found | undefined => {
        const distance = all.findIndex(properties => properties?.[key] !== undefined);
        return foundIn(folders, distance, '.editorconfig', validWidth(all[distance]?.[key]));
    };
    return find('tab_width') ?? find('indent_size');
}

/** Emacs reads only the nearest file. */
function byDirLocals(folders: Folder[], languageId: string): Found | undefined {
    const distance = folders.findIndex(({ dirLocals }) => dirLocals);
    return foundIn(folders, distance, '.dir-locals.el', folders[distance]?.dirLocals?.(folders[distance].path, languageId));
}

function byClangFormat(folders: Folder[], languageId: string): { stated?: Found; ofBase?: Found } {
    for (const [distance, { clangFormat, clangFile }] of folders.entries()) {
        const style = clangFormat?.(languageId);
        if (style && (style.stated || !style.inherits)) {
            const [stated, ofBase] = [style.stated, style.ofBase].map(width => foundIn(folders, distance, clangFile, width));
            return { stated, ofBase };
        }
    }
    return {};
}
